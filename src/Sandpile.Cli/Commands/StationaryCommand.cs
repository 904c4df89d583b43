namespace Sandpile.Cli;

internal static class StationaryCommand
{
    public static Verb Verb => new(
        "stationary",
        "The stationary distribution of the Markov chain, exactly or in floating point.",
        [
            "sandpile stationary 2 2 --model stochastic --sorted",
            "sandpile stationary 2 3 --model stochastic --p 1/3 --json",
            "sandpile stationary 4 4 --model stochastic --sorted --numeric",
        ],
        [
            .. Options.Size(),
            Options.Model,
            Options.P,
            Options.Flag("--sorted", "Sum over each orbit."),
            DistributionTable.Numeric,
            Options.Json,
            Options.Budget,
        ],
        Run);

    private static Status Run(Call call)
    {
        DistributionTable table = new(call);
        bool sorted = call.Has("--sorted");
        if (call.Has("--numeric"))
            table.Write(() => Sandpiles.StationaryNumerically(call.M, call.N, call.Model, call.P, sorted, call.Budget));
        else
            table.Write(() => Sandpiles.Stationary(call.M, call.N, call.Model, call.P, sorted, call.Budget));
        return Status.Done;
    }
}

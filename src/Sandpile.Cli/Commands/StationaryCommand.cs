namespace Sandpile.Cli;

internal static class StationaryCommand
{
    public static Verb Verb => new(
        "stationary",
        "The exact stationary law of the Markov chain.",
        ["sandpile stationary 2 2 --model stochastic --sorted", "sandpile stationary 2 3 --model stochastic --p 1/3 --json"],
        [.. Options.Size(), Options.Model, Options.P, Options.Flag("--sorted", "Sum over each orbit."), Options.Json, Options.Budget],
        Run);

    private static Status Run(Call call)
    {
        Table.OfLaw(call).Rows(ProgressBar.During(call, "solving", _ => Sandpiles.Stationary(call.M, call.N, call.Model, call.P, call.Has("--sorted"), call.Budget)));
        return Status.Done;
    }
}

namespace Sandpile.Cli;

internal static class SimulateCommand
{
    public static Verb Verb => new(
        "simulate",
        "Run the Markov chain: add a grain at a uniform vertex, and stabilise.",
        ["sandpile simulate 5 5 --steps 10000 --model stochastic --seed 1", "sandpile simulate 2 2 --steps 10 --start \"(1,1;2,2)\" --states"],
        [
            .. Options.Size(), Options.Value("--steps", "S", "The number of grains to add."), Options.Value("--start", "OBJECT", "A stable start. The default has no grains."),
            Options.Flag("--states", "Print the state after each step instead of a summary."), Options.Model, Options.P, Options.Seed, Options.Json, Options.Budget,
        ],
        Run);

    private static Status Run(Call call)
    {
        long steps = call.Number("--steps", least: 0) ?? throw Call.Usage($"--steps is missing; give the number of grains to add");
        (Configuration start, Probability p, bool json) = (Start(call), call.P, call.Json);
        IEnumerable<ChainStep> chain = Sandpiles.Simulate(start, steps, call.Seed(), call.Model, p, call.Budget);
        if (call.Has("--states"))
        {
            ProgressBar.Over(call, "simulating", chain, steps, prints: true, step => Print(call.Out, json, step));
            return Status.Done;
        }
        ChainSummary summary = new(start);
        ProgressBar.Over(call, "simulating", chain, steps, prints: false, summary.Add);
        summary.Print(call, new() { { "m", start.M }, { "n", start.N }, { "model", call.ModelName }, { "p", p }, { "seed", call.Seed() } });
        return Status.Done;
    }

    private static Configuration Start(Call call)
    {
        (int m, int n) = (call.M, call.N);
        if (call.Text("--start") is not { } text)
            return StableConfiguration.Empty(m, n).OrThrow();
        Configuration start = Sandpiles.Parse(text, Batch.KindOf(text, anyKind: false));
        return (start.M, start.N) == (m, n) ? start : throw Call.Usage($"--start has size ({start.M},{start.N}), and the chain ({m},{n})");
    }

    private static void Print(TextWriter output, bool json, ChainStep step)
    {
        if (json)
            new Fields { { "configuration", step.State }, { "level", step.State.Level }, { "avalanche", step.Avalanche } }.WriteJson(output);
        else
            output.WriteLine(step.State);
    }
}

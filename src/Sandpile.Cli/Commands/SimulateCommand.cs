namespace Sandpile.Cli;

internal static class SimulateCommand
{
    public static Verb Verb => new(
        "simulate",
        "Run the Markov chain: add a grain at a uniform vertex, and stabilise.",
        [
            "sandpile simulate 5 5 --steps 10000 --warm-up 1000 --model stochastic --seed 1",
            "sandpile simulate 2 2 --steps 10 --start \"(1,1;2,2)\" --states",
        ],
        [
            .. Options.Size(),
            Options.Value("--steps", "S", "The number of grains to add."),
            Options.Value("--warm-up", "W", "Run W steps first, and leave them out."),
            Options.Value("--start", "OBJECT", "A stable start. The default has no grains."),
            Options.Flag("--states", "Print the state after each step instead of a summary."),
            Options.Model,
            Options.P,
            Options.Seed,
            Options.Json,
            Options.Budget,
        ],
        Run);

    private static Status Run(Call call)
    {
        long steps = call.Number("--steps", least: 0)
            ?? throw Call.Usage($"--steps is missing; give the number of grains to add");
        long warmUp = call.Number("--warm-up", least: 0, most: long.MaxValue - steps) ?? 0;
        Job job = new(Start(call), steps, warmUp, call.P, call.Seed());
        if (call.Has("--states"))
            PrintStates(call, job);
        else
            PrintSummary(call, job);
        return Status.Done;
    }

    private static Configuration Start(Call call)
    {
        if (call.Text("--start") is not { } text)
            return StableConfiguration.Empty(call.M, call.N).OrThrow();
        Configuration start = Sandpiles.Parse(text, Batch.KindOf(text, anyKind: false));
        return (start.M, start.N) == (call.M, call.N)
            ? start
            : throw Call.Usage($"--start has size ({start.M},{start.N}), and the chain ({call.M},{call.N})");
    }

    private static void PrintSummary(Call call, Job job)
    {
        ChainSummary summary = ProgressBar.During(call, "simulating", _ =>
            Sandpiles.Summarise(job.Start, job.Steps, job.Seed, call.Model, job.P, job.WarmUp, call.Budget));
        Fields fields = new()
        {
            { "m", job.Start.M },
            { "n", job.Start.N },
            { "model", call.ModelName },
            { "p", job.P },
            { "seed", job.Seed },
        };
        bool needsBudget = Sandpiles.IsAdvisedRunOverBudget(job.Start, job.P, call.Budget);
        if (call.Json)
            ChainReport.WriteJson(call.Out, fields, summary, job.WarmUp);
        else
            ChainReport.WriteText(call.Out, fields, summary, job.WarmUp, needsBudget);
    }

    private static void PrintStates(Call call, Job job)
    {
        long total = job.WarmUp + job.Steps;
        IEnumerable<ChainStep> chain = Sandpiles.Simulate(job.Start, total, job.Seed, call.Model, job.P, call.Budget);
        bool json = call.Json;
        long taken = 0;
        ProgressBar.Over(call, "simulating", chain, total, prints: true, step =>
        {
            taken++;
            if (taken > job.WarmUp)
                Print(call.Out, json, step);
        });
    }

    private static void Print(TextWriter output, bool json, ChainStep step)
    {
        if (json)
            FieldsOf(step).WriteJson(output);
        else
            output.WriteLine(step.State);
    }

    private static Fields FieldsOf(ChainStep step) =>
        new() { { "configuration", step.State }, { "level", step.State.Level }, { "avalanche", step.Avalanche } };

    private sealed record Job(Configuration Start, long Steps, long WarmUp, Probability P, long Seed);
}

namespace Sandpile.Cli;

internal static class StabiliseCommand
{
    public static Verb Verb => new(
        "stabilise",
        "Topple a configuration until it is stable.",
        [
            "sandpile stabilise \"(2,1;0,2)\" --trace",
            "sandpile stabilise \"(2,1;0,2)\" --model stochastic --p 0.3 --seed 42",
            "sandpile stabilise \"(2,1;0,2)\" --model stochastic --exact",
            "sandpile stabilise \"(3,2,2;3,3,3)\" --model stochastic --numeric",
        ],
        [
            .. Options.Input,
            .. Options.Toppling,
            Options.Flag("--trace", "Show each toppling."),
            Options.Flag("--exact", "Give the probability of every outcome."),
            DistributionTable.Numeric,
            Options.Json,
            Options.Budget,
        ],
        call => call.Has("--exact") || call.Has("--numeric") ? EveryOutcome(call) : Once(call),
        Alias: "stabilize");

    private static Status EveryOutcome(Call call)
    {
        call.Excludes("--exact", "--trace", "--coins", "--seed", "--numeric");
        call.Excludes("--numeric", "--trace", "--coins", "--seed");
        DistributionTable table = new(call);
        Probability p = call.P;
        return Batch.Each(call, anyKind: false, answer: item =>
        {
            if (call.Model == Model.Abelian)
                table.WriteCertain(Sandpiles.Stabilise(item.Configuration).Configuration);
            else if (call.Has("--numeric"))
                table.Write(() => Sandpiles.StabiliseNumerically(item.Configuration, p, call.Budget));
            else
                table.Write(() => Sandpiles.StabiliseExactly(item.Configuration, p, call.Budget));
            return null;
        });
    }

    private static Status Once(Call call)
    {
        Avalanches avalanches = new(call);
        bool json = call.Json;
        bool trace = call.Has("--trace");
        bool showsProgress = avalanches.IsStochastic && call.Has("OBJECT") && !trace;
        return Batch.Each(call, anyKind: false, answer: item =>
        {
            long? seed = avalanches.SeedOf(item);
            foreach (Toppling toppling in trace ? avalanches.Trace(item) : [])
                Print(call.Out, json, toppling, avalanches.IsStochastic);
            Stabilisation end =
                showsProgress ? ProgressBar.During(call, "toppling", _ => avalanches.End(item)) : avalanches.End(item);
            if (json)
                FieldsOf(end, seed).WriteJson(call.Out);
            else
                call.Out.WriteLine(end.Configuration);
            return null;
        });
    }

    private static void Print(TextWriter output, bool json, Toppling toppling, bool stochastic)
    {
        if (json)
            FieldsOf(toppling).WriteJson(output);
        else
            output.WriteLine(stochastic ? $"{toppling}, coins {Coins(toppling)}" : $"{toppling}");
    }

    private static string Coins(Toppling toppling) => string.Concat(toppling.Sent.Select(sent => sent ? '1' : '0'));

    private static Fields FieldsOf(Toppling toppling) => new()
    {
        { "before", toppling.Before },
        { "side", toppling.Vertex.IsTop ? "top" : "bottom" },
        { "vertex", toppling.Vertex.Number },
        { "coins", Coins(toppling) },
        { "after", toppling.After },
    };

    private static Fields FieldsOf(Stabilisation end, long? seed) => new()
    {
        { "configuration", end.Configuration },
        { "topplings", new Fields { { "top", end.Topplings.Top }, { "bottom", end.Topplings.Bottom } } },
        { "seed", seed },
    };
}

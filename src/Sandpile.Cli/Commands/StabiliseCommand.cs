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
        ],
        [
            .. Options.Input, .. Options.Toppling, Options.Flag("--trace", "Show each toppling."),
            Options.Flag("--exact", "Give the probability of every outcome."), Options.Json, Options.Budget,
        ],
        call => call.Has("--exact") ? Exactly(call) : Once(call),
        Alias: "stabilize");

    private static Status Exactly(Call call)
    {
        call.Excludes("--exact", "--trace", "--coins", "--seed");
        (Table table, Probability p) = (Table.OfLaw(call), call.P);
        return Batch.Each(call, anyKind: false, answer: item =>
        {
            if (call.Model == Model.Abelian)
                table.Row(Sandpiles.Stabilise(item.Configuration).Configuration, "1");
            else
                table.Rows(ProgressBar.During(call, "solving", _ => Sandpiles.StabiliseExactly(item.Configuration, p, call.Budget)));
            return null;
        });
    }

    private static Status Once(Call call)
    {
        Avalanches avalanches = new(call);
        (bool json, bool trace, bool mayBeLong) = (call.Json, call.Has("--trace"), avalanches.IsStochastic && call.Has("OBJECT"));
        return Batch.Each(call, anyKind: false, answer: item =>
        {
            long? seed = avalanches.SeedOf(item);
            foreach (Toppling toppling in trace ? avalanches.Trace(item) : [])
                Print(call.Out, json, toppling, avalanches.IsStochastic);
            Stabilisation end = mayBeLong && !trace ? ProgressBar.During(call, "toppling", _ => avalanches.End(item)) : avalanches.End(item);
            Fields topplings = new() { { "top", end.Topplings.Top }, { "bottom", end.Topplings.Bottom } };
            if (json)
                new Fields { { "configuration", end.Configuration }, { "topplings", topplings }, { "seed", seed } }.WriteJson(call.Out);
            else
                call.Out.WriteLine(end.Configuration);
            return null;
        });
    }

    private static void Print(TextWriter output, bool json, Toppling toppling, bool stochastic)
    {
        string coins = string.Concat(toppling.Sent.Select(sent => sent ? '1' : '0'));
        if (json)
            new Fields { { "before", toppling.Before }, { "side", toppling.Vertex.IsTop ? "top" : "bottom" }, { "vertex", toppling.Vertex.Number }, { "coins", coins }, { "after", toppling.After } }.WriteJson(output);
        else
            output.WriteLine(stochastic ? $"{toppling}, coins {coins}" : $"{toppling}");
    }
}

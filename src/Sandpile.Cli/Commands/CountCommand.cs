using System.Numerics;

namespace Sandpile.Cli;

internal static class CountCommand
{
    private static readonly string[] Statistics = ["level", "area", "bounce", "delay"];

    public static Verb Verb => new(
        "count",
        "The number of recurrent configurations of a size.",
        ["sandpile count 10 10 --model stochastic --sorted", "sandpile count 3 3 --by level", "sandpile count 3 3 --sorted --by level,bounce"],
        [
            .. Options.Size(), Options.Model, Options.Sorted, Options.Level,
            Options.Value("--by", "STATISTICS", "A table by level; or, in the abelian model, by any of level, area, bounce and delay, with commas."),
            Options.Json, Options.Budget,
        ],
        call => call.Text("--by") is { } by ? Tabulate(call, by.ToLowerInvariant().Split(',', StringSplitOptions.TrimEntries)) : Total(call));

    private static Status Total(Call call)
    {
        (bool sorted, long? level) = (call.Has("--sorted"), call.Number("--level"));
        BigInteger count = ProgressBar.During(call, "counting", _ => Sandpiles.Count(call.M, call.N, call.Model, sorted, level, call.Budget));
        if (call.Json)
            new Fields { { "m", call.M }, { "n", call.N }, { "model", call.ModelName }, { "sorted", sorted }, { "level", level }, { "count", count } }.WriteJson(call.Out);
        else
            call.Out.WriteLine(count);
        return Status.Done;
    }

    private static Status Tabulate(Call call, string[] by)
    {
        if (by.Except(Statistics).Any() || by.Distinct().Count() < by.Length)
            throw Call.Usage($"--by is '{call.Text("--by")}'; give any of {string.Join(", ", Statistics)}, each once");
        if (by is not ["level"] && call.Model == Model.Stochastic)
            throw Call.Usage($"--by {call.Text("--by")} is for the abelian model; the stochastic one has only level");
        long? level = call.Number("--level");
        IEnumerable<(long[] Values, BigInteger Count)> counts = ProgressBar.During(call, "counting", _ => by is ["level"] ? ByLevel(call) : ByListing(call, by));
        Table table = new(call, [.. by, "count"]);
        table.Header();
        foreach (IGrouping<(long, long, long, long), BigInteger> row in counts
            .Where(entry => level is null || entry.Values[0] == level)
            .GroupBy(entry => (Pick(entry.Values, 0), Pick(entry.Values, 1), Pick(entry.Values, 2), Pick(entry.Values, 3)), entry => entry.Count)
            .OrderBy(row => row.Key))
        {
            object[] values = [row.Key.Item1, row.Key.Item2, row.Key.Item3, row.Key.Item4];
            table.Row([.. values[..by.Length], row.Aggregate(BigInteger.Add)]);
        }
        return Status.Done;

        long Pick(long[] values, int column) => column < by.Length ? values[Array.IndexOf(Statistics, by[column])] : 0;
    }

    private static IEnumerable<(long[], BigInteger)> ByLevel(Call call) =>
        Sandpiles.CountByLevel(call.M, call.N, call.Model, call.Has("--sorted"), call.Budget).Select((count, level) => (new long[] { level }, count));

    private static IEnumerable<(long[], BigInteger)> ByListing(Call call, string[] by)
    {
        bool delay = by.Contains("delay");
        return (call.Has("--sorted")
                ? Sandpiles.Tally(Families.SortedRecurrent<Abelian>(), call.M, call.N, Measure, call.Budget)
                : Sandpiles.Tally(Families.Recurrent<Abelian>(), call.M, call.N, c => Measure(c.Sorted()), call.Budget))
            .Select(entry => (new[] { entry.Key.Level, entry.Key.Area, entry.Key.Bounce, entry.Key.Delay }, entry.Value));

        (long Level, long Area, long Bounce, long Delay) Measure(SortedRecurrent<Abelian> c)
        {
            Polyomino polyomino = Bijections.Phi.To(c);
            return (c.Level, polyomino.Area, polyomino.Bounce, delay ? Abelian.Delay(c.Recurrent) : 0);
        }
    }
}

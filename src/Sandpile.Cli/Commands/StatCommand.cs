using System.CommandLine;

namespace Sandpile.Cli;

internal static class StatCommand
{
    public static Verb Verb => new(
        "stat",
        "Statistics of an object.",
        ["sandpile stat area,bounce,dinv \"NENNEEE|EEENNEN\"", "sandpile stat dyck-area 110100"],
        [
            new Argument<string>("NAMES") { Description = "Names or FindStat ids from `sandpile atlas`, with commas." },
            .. Options.Input,
            Options.Json,
            Options.Budget,
        ],
        Run);

    private static Status Run(Call call)
    {
        string[] names = NamedStatistics.Names(call, "NAMES");
        NamedStatistics statistics = new(names);
        Table table = new(call, ["object", .. names]);
        Kind?[] kinds = [.. names.Select(NamedStatistics.KindOf).Distinct()];

        // UUDD is a Dyck word if it is typed for Dyck statistics alone. In a file it may be one of many Motzkin paths.
        Kind? expected = kinds is [var only] && (only != Kind.Dyck || call.Has("OBJECT")) ? only : null;
        return Batch.Each(call, Answer, expected: expected);

        Violation? Answer(Item item)
        {
            if (item.Kind == Kind.Motzkin && kinds.Contains(Kind.Dyck) && IsAlsoDyck(item.Unnamed))
                throw Call.Usage($"this is both a Motzkin path and a Dyck word; add --from motzkin or --from dyck");
            if (names is ["level"])
                return Level(item);
            if (!Abelian.Recurrent(item.Configuration).TryGet(out Recurrent<Abelian> c, out Violation? outside))
                return outside;
            table.Row([Sandpiles.Format(item.Configuration, item.Kind), .. statistics.Of(c.Sorted())]);
            return null;
        }

        // Both models have a level, and what is recurrent in the abelian one is so in the stochastic one.
        Violation? Level(Item item)
        {
            if (!Stochastic.Recurrent(item.Configuration).TryGet(out Recurrent<Stochastic> c, out Violation? outside))
                return outside;
            table.Row(Sandpiles.Format(item.Configuration, item.Kind), c.Level);
            return null;
        }
    }

    private static bool IsAlsoDyck(string? text) => text is not null && Notation.Read(text, Kind.Dyck).IsRight;
}

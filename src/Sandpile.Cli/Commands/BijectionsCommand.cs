using System.Globalization;
using System.Numerics;
using Solutions = Sandpile.Pure.Solutions<Sandpile.Pure.Polyomino, Sandpile.Pure.Polyomino>;
using Wanted = Sandpile.Pure.Specification<Sandpile.Pure.Polyomino, Sandpile.Pure.Polyomino>;

namespace Sandpile.Cli;

internal static class BijectionsCommand
{
    private const int MostDigitsInATable = 30;

    public static Verb Verb => new(
        "bijections",
        "How many bijections of the polyominoes keep (m, n) and meet some conditions, and which values they force.",
        [
            "sandpile bijections --size 6 --carry area,bounce=bounce,area --involution",
            "sandpile bijections --size 5 --carry area=area --commute half-turn --forced",
        ],
        [
            Options.Value("--size", "S", "Solve every m + n up to this."),
            Options.Values("--carry", "A,B=C,D", "The image's statistics C, D are the object's A, B."),
            Options.Flag("--involution", "The bijection is its own inverse."),
            Options.Values("--commute", "ROUTE", "It commutes with this route from polyominoes to polyominoes."),
            Options.Flag("--forced", "Print the forced values instead, as lines OBJECT => IMAGE that find reads."),
            Options.Json,
            Options.Budget,
        ],
        Run);

    private static Status Run(Call call)
    {
        int size = (int)(call.Number("--size", 1, int.MaxValue) ?? throw Call.Usage($"--size S is missing"));
        Wanted wanted = Specification.Between(Families.Polyominoes, Families.Polyominoes);
        wanted = call.Texts("--carry").Aggregate(wanted, Carrying);
        wanted = call.Texts("--commute").Aggregate(wanted, Commuting);
        wanted = call.Has("--involution") ? wanted.Involutive() : wanted;

        Solutions found = Solve(call, wanted, size);
        if (call.Has("--forced"))
            WriteForced(call, found);
        else
            WriteTable(call, found, found.Exist || found.Size == 1 ? found : Solve(call, wanted, found.Size - 1));
        if (found.Exist)
            return Status.Done;
        call.Terminal.Fail(Status.No, $"{found}");
        return Status.No;
    }

    private static Solutions Solve(Call call, Wanted wanted, int size) => ProgressBar.During(
        call, "solving", report => Sandpiles.Solve(wanted, size, call.Budget, new ShareDone(report)));

    private static Wanted Carrying(Wanted wanted, string text)
    {
        string[][] sides = [.. text.Split('=').Select(side => side.Split(',', StringSplitOptions.TrimEntries))];
        return sides is [var these, var those] && these.Length == those.Length
            ? these.Index().Aggregate(wanted, (soFar, a) => soFar.Carrying(Named(a.Item), Named(those[a.Index])))
            : throw Call.Usage($"--carry is '{text}'; give as many statistics on each side of =, as in area=bounce");

        static Statistic<Polyomino> Named(string name) => Atlas.Standard.StatisticOf<Polyomino>(name).OrThrow();
    }

    private static Wanted Commuting(Wanted wanted, string text)
    {
        const string Advice = "lead there and back, as in \"beta >> zeta >> beta^-1\"";
        Route route = Atlas.Standard.ReadRoute(text).OrThrow();
        return route.AsIso<Polyomino, Polyomino>().TryGet(out Iso<Polyomino, Polyomino>? map, out Violation? elsewhere)
            ? wanted.Intertwining(map, map)
            : throw Call.Usage($"{elsewhere.Message}; {Advice}");
    }

    private static void WriteForced(Call call, Solutions found)
    {
        foreach ((Polyomino value, Polyomino image) in found.Forced)
        {
            if (call.Json)
                new Fields { { "object", value }, { "image", image } }.WriteJson(call.Out);
            else
                call.Out.WriteLine($"{value} => {image}");
        }
    }

    /// <summary>Where there is no solution nothing is forced, so the smaller sizes are solved on their own.</summary>
    private static void WriteTable(Call call, Solutions found, Solutions solvable)
    {
        Dictionary<int, int> forced = solvable.Forced.CountBy(pair => pair.Object.M + pair.Object.N).ToDictionary();
        Table table = new(call, "size", "objects", "solutions", "forced");
        foreach (int size in Enumerable.Range(1, found.Size))
        {
            BigInteger solutions = found.Count(size);
            long objects = (long)Families.Polyominoes.Count(size).OrThrow();
            table.Row(size, objects, call.Json ? solutions : Rounded(solutions), forced.GetValueOrDefault(size));
        }
    }

    private static object Rounded(BigInteger count)
    {
        if (count < BigInteger.Pow(10, MostDigitsInATable))
            return count;
        double digits = BigInteger.Log10(count);
        double leading = Math.Round(Math.Pow(10, digits % 1), 3);
        return leading < 10
            ? string.Create(CultureInfo.InvariantCulture, $"{leading:0.000}e{(long)digits}")
            : string.Create(CultureInfo.InvariantCulture, $"1.000e{(long)digits + 1}");
    }
}

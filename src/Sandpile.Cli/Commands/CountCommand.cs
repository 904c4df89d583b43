using System.Numerics;
using Row = System.Collections.Generic.KeyValuePair<long[], System.Numerics.BigInteger>;

namespace Sandpile.Cli;

internal static class CountCommand
{
    private const int MostVariables = 4;

    private const string ByHelp =
        "A table by level; or, in the abelian model, by any statistics that `sandpile atlas` lists, with commas.";

    private const string FormatHelp =
        "Print the table of --by as a polynomial in q, t, u and v: polynomial (for SageMath and SymPy) or latex.";

    public static Verb Verb => new(
        "count",
        "The number of recurrent configurations of a size.",
        [
            "sandpile count 10 10 --model stochastic --sorted",
            "sandpile count 1..8 3 --model stochastic",
            "sandpile count 3 3 --by level",
            "sandpile count 3 3 --sorted --by area,bounce --format polynomial",
        ],
        [
            .. SizeRange.Arguments,
            Options.Model,
            Options.Sorted,
            Options.Level,
            Options.Value("--by", "STATISTICS", ByHelp),
            Options.Value("--format", "FORMAT", FormatHelp),
            Options.Json,
            Options.Budget,
        ],
        Run);

    private static Status Run(Call call)
    {
        string[] by = By(call);
        Func<Row[], string>? polynomial = Format(call, by);
        SizeRange ms = SizeRange.Of(call, "M", least: 0);
        SizeRange ns = SizeRange.Of(call, "N", least: 1);
        bool isRange = SizeRange.IsGiven(call, "M") || SizeRange.IsGiven(call, "N");

        // The largest size goes first, so that a range beyond the budget is refused before any work.
        Row[] largest = ProgressBar.During(call, "counting", show => Count(ms.Last, ns.Last, show));
        if (!isRange && by is [])
            return PrintTotal(call, largest[0].Value);
        if (!isRange && polynomial is not null && !call.Json)
        {
            call.Out.WriteLine(polynomial(largest));
            return Status.Done;
        }

        string[] sizeColumns = isRange ? ["m", "n"] : [];
        Table table = new(call, polynomial is null ? [.. sizeColumns, .. by, "count"] : [.. sizeColumns, "polynomial"]);
        table.Header();
        IEnumerable<(int M, int N)> sizes = from m in ms.Values from n in ns.Values select (m, n);
        ProgressBar.Over(call, "counting", sizes, (double)ms.Length * ns.Length, prints: true, Print);
        return Status.Done;

        Row[] Count(int m, int n, Action<double> report) => new Counter(call, by, m, n, report).Rows();

        void Print((int M, int N) size)
        {
            Row[] rows = size == (ms.Last, ns.Last) ? largest : Count(size.M, size.N, _ => { });
            object[] start = isRange ? [size.M, size.N] : [];
            if (polynomial is not null)
                table.Row([.. start, polynomial(rows)]);
            else
                Array.ForEach(rows, row => table.Row([.. start, .. row.Key, row.Value]));
        }
    }

    private static string[] By(Call call)
    {
        string[] by = call.Has("--by") ? NamedStatistics.Names(call, "--by") : [];
        return by is [] or ["level"] || call.Model == Model.Abelian
            ? by
            : throw Call.Usage($"--by {call.Text("--by")} is for the abelian model; the stochastic one has only level");
    }

    private static Func<Row[], string>? Format(Call call, string[] by) =>
        call.Choice("--format", ["polynomial", "latex"]) switch
        {
            null => null,
            _ when by.Length is 0 or > MostVariables =>
                throw Call.Usage($"--format needs --by with one to four statistics, for the variables q, t, u and v"),
            0 => Polynomials.Text,
            _ => Polynomials.Latex,
        };

    private static Status PrintTotal(Call call, BigInteger count)
    {
        Fields fields = new()
        {
            { "m", call.M },
            { "n", call.N },
            { "model", call.ModelName },
            { "sorted", call.Has("--sorted") },
            { "level", call.Number("--level") },
            { "count", count },
        };
        if (call.Json)
            fields.WriteJson(call.Out);
        else
            call.Out.WriteLine(count);
        return Status.Done;
    }
}

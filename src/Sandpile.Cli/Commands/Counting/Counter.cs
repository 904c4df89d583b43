using System.Numerics;
using Counts = System.Collections.Generic.IEnumerable<
    System.Collections.Generic.KeyValuePair<long[], System.Numerics.BigInteger>>;

namespace Sandpile.Cli;

/// <summary>Counts one size by some statistics or by none, in the quickest way that determines the answer.</summary>
internal sealed class Counter(Call call, string[] by, int m, int n, Action<double> report)
{
    private const int MembersAReport = 1 << 16;

    private readonly ShareDone progress = new(report);
    private readonly bool sorted = call.Has("--sorted");
    private readonly long? level = call.Number("--level");

    /// <summary>The rows in order of their values. With no statistics there is one, which holds the total.</summary>
    public KeyValuePair<long[], BigInteger>[] Rows() =>
        [.. Unordered().OrderBy(row => row.Key, JointValue.DictionaryOrder)];

    // The area is the level plus m + n. Beside it, each of bounce, delay and dinv has the distribution that is the
    // q,t-Narayana polynomial. That is symmetric, so each of them alone is distributed as the area.
    private Counts Unordered() => by.Where(name => name is not ("level" or "area")).ToArray() switch
    {
        _ when by is [] => [new([], Total())],
        [] => ByLevel(),
        ["bounce" or "delay" or "dinv"] when sorted => by is [_] && level is null ? ByLevel() : ByAreaAndBounce(),
        _ => ByListing(),
    };

    // A formula, or a level that nothing has, takes no time to report on.
    private BigInteger Total() => (level is null ? call.Model == Model.Abelian : level < 0 || level > m * (n - 1L))
        ? Sandpiles.Count(m, n, call.Model, sorted, level, call.Budget)
        : ByLevel().Aggregate(BigInteger.Zero, (sum, row) => sum + row.Value);

    private Counts ByLevel() =>
        from row in Sandpiles.CountByLevel(m, n, call.Model, sorted, call.Budget, progress, default).Index()
        let area = (long)row.Index + m + n
        where HasLevel(area)
        select KeyValuePair.Create(Values(area, other: area), row.Item);

    private Counts ByAreaAndBounce() =>
        from term in Sandpiles.CountByAreaAndBounce(m, n, call.Budget, progress)
        where HasLevel(term.Key.Area)
        select KeyValuePair.Create(Values(term.Key.Area, other: term.Key.Bounce), term.Value);

    private bool HasLevel(long area) => level is null || area - m - n == level;

    private long[] Values(long area, long other) =>
        Array.ConvertAll(by, name => name == "level" ? area - m - n : name == "area" ? area : other);

    private Counts ByListing() => sorted
        ? Tally(Families.SortedRecurrent<Abelian>(), c => c)
        : Tally(Families.Recurrent<Abelian>(), c => c.Sorted());

    private Counts Tally<T>(Family<T> family, Func<T, SortedRecurrent<Abelian>> sort)
    {
        NamedStatistics statistics = new(by);
        long listed = 0;
        return Sandpiles
            .Tally(family, m, n, member => Measure(sort(member)), call.Budget)
            .Remove(JointValue.None)
            .Select(row => KeyValuePair.Create(JointValue.Unpack(row.Key, by.Length), row.Value));

        BigInteger Measure(SortedRecurrent<Abelian> c)
        {
            if (++listed % MembersAReport == 0)
                progress.Report(listed / (double)Sandpiles.Count(family, m, n, Budget.Unlimited));
            return level is null || c.Level == level ? JointValue.Pack(statistics.Of(c)) : JointValue.None;
        }
    }
}

using Fractions;

namespace Sandpile.Pure;

/// <summary>Finds the statistics that take each value as often as the data do, at each size.</summary>
/// <remarks>Sorted within each size, two such lists are equal. So the same fit serves as for single values.</remarks>
internal sealed class Equidistribution<A>(
    SearchGraph graph, Data<A, long> data, MemoisedStatistics readings, Func<object?, (int M, int N)> sizeOf)
{
    /// <summary>A bijection keeps the distribution on a whole m + n, so a longer route has little to add.</summary>
    private const int MostDepth = 2;

    /// <summary>Routes are tried on the smallest sizes of a table, as far as they have this many rows in all.</summary>
    private const int MostRowsToMap = 2100;

    /// <summary>With fewer counts than this to compare, two distributions agree too easily.</summary>
    private const int FewestCounts = 8;

    /// <summary>The simplest match for each statistic. One at each (m, n) says more, and wins a tie.</summary>
    public IEnumerable<Match<A, long>> Matches()
    {
        Datum<A, long>[] rows = [.. WholeSizes()];
        Grading byTotal = new("size", _ => 0, [Plane.One, Plane.M + Plane.N]);
        Grading bySides = new("(m, n)", value => sizeOf(value).M, [Plane.One, Plane.M, Plane.N]);
        Grading[] gradings = sizeOf(rows[0].Object) == default ? [byTotal] : [bySides, byTotal];
        return gradings
            .SelectMany(grading => Verified(rows, grading), (grading, candidate) => (grading, candidate))
            .OrderBy(found => found.candidate.Complexity)
            .DistinctBy(found => found.candidate.Statistic)
            .Select(found => AsMatch(found.candidate, found.grading, rows.Length));
    }

    private IEnumerable<Candidate> Verified(Datum<A, long>[] unsorted, Grading grading)
    {
        IGrouping<(int, int), Datum<A, long>>[] parts =
            [.. unsorted.OrderBy(row => row.Value).GroupBy(row => (TotalOf(row), grading.Part(row.Object)))];
        int counts = parts.Sum(part => part.DistinctBy(row => row.Value).Count() - 1);
        if (counts < FewestCounts)
            return [];
        int tooLarge = unsorted.Select(TotalOf).Order().Skip(MostRowsToMap).FirstOrDefault(int.MaxValue);
        IGrouping<(int, int), Datum<A, long>>[] small = [.. parts.Where(part => TotalOf(part.First()) < tooLarge)];
        IEnumerable<Candidate> mapped = small is [] ? [] : Candidates(small, grading, MostDepth);
        IEnumerable<Candidate> unmapped = small.Length == parts.Length ? [] : Candidates(parts, grading, depth: 0);
        return mapped.Concat(unmapped)
            .OrderBy(candidate => candidate.Complexity)
            .GroupBy(candidate => candidate.Statistic)
            .SelectMany(rivals => rivals.Where(candidate => parts.All(part => Holds(candidate, part))).Take(1));
    }

    private IEnumerable<Candidate> Candidates(IEnumerable<Datum<A, long>>[] parts, Grading grading, int depth)
    {
        Datum<A, long>[] rows = [.. parts.SelectMany(part => part)];
        int[] labels = [.. parts.SelectMany((part, label) => part.Select(_ => label))];
        Type kind = Data.KindOf(data.Objects);
        (int, int)[] sizes = [.. rows.Select(row => sizeOf(row.Object))];
        LinearFit fit = new([.. rows.Select(row => row.Value)], sizes, grading.Terms);
        Walk walk = new(graph, graph.RowOf(kind, rows.Select(row => row.Object)), labels);
        return
            from visit in walk.DownTo(Math.Min(depth, graph.SearchBudget.Depth))
            from reading in readings.Along(visit.Row)
            let formula = fit.To(Sorted(reading.At, sign: 1)) ?? fit.To(Sorted(reading.At, sign: -1))
            where formula is not null
            let route = graph.Join(kind, visit.Links, reading.Statistic.Kind)
            select new Candidate(route, reading.Statistic, formula, sizeOf);

        Func<int, long?> Sorted(Func<int, long?> statistic, int sign)
        {
            graph.SearchBudget.OnRoute(rows.Length);
            int[] places = [.. Enumerable.Range(0, rows.Length).OrderBy(i => (labels[i], sign * statistic(i)))];
            return place => statistic(places[place]);
        }
    }

    // A user's map or statistic may throw on a row that the search did not use.
    private bool Holds(Candidate candidate, IEnumerable<Datum<A, long>> sorted)
    {
        graph.SearchBudget.Poll();
        (Fraction[] values, Exception? thrown) =
            UserCall.Catch(rows => rows.Select(row => candidate.Of(row.Object)).Order().ToArray(), sorted);
        return thrown is null && values.SequenceEqual(sorted.Select(row => (Fraction)row.Value));
    }

    private Match<A, long> AsMatch(Candidate candidate, Grading grading, int matched)
    {
        string statement = $"at each {grading.Name}, value is equidistributed with {candidate}";
        return new(candidate.Worded(statement), matched, (family, given) => Claim(family, given ?? data.Function));

        Claim Claim(Family<A> family, Func<A, long> function) => Law.Equidistributed<A, (int, Fraction)>(
            statement,
            family.BySize(),
            value => (grading.Part(value), function(value)),
            value => (grading.Part(value), candidate.Of(value)));
    }

    // FindStat's tables stop at a number of lines, and so in the middle of their largest size.
    private IEnumerable<Datum<A, long>> WholeSizes()
    {
        int largest = data.Rows.Max(TotalOf);
        bool isCutShort = largest > 1 && IsWhole(largest - 1) && !IsWhole(largest);
        return data.Rows.Where(row => !isCutShort || TotalOf(row) < largest);

        bool IsWhole(int size) => data.Rows.Count(row => TotalOf(row) == size) >= Catalan(size);
    }

    /// <summary>The number of polyominoes of a size, or infinity where no table could hold them.</summary>
    private static double Catalan(int size) =>
        Math.Round(Enumerable.Range(1, size).Aggregate(1.0, (count, k) => count * ((4.0 * k) - 2) / (k + 1)));

    private int TotalOf(Datum<A, long> row) => row.Size ?? Total(sizeOf(row.Object));

    private static int Total((int M, int N) size) => size.M + size.N;

    /// <summary>How each m + n is cut into parts, and the terms of a formula that are constant on a part.</summary>
    private sealed record Grading(string Name, Func<A, int> Part, Plane[] Terms);
}

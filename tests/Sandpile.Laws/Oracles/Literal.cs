namespace Sandpile.Laws;

/// <summary>The definitions, word for word and as slowly as they like. None calls an algorithm of the library.</summary>
internal static class Literal
{
    /// <summary>Every row of a length with entries from 0 to max, in lexicographic order.</summary>
    public static IEnumerable<int[]> Rows(int length, int max) =>
        length == 0 ? [[]] : from row in Rows(length - 1, max) from last in Enumerable.Range(0, max + 1) select (int[])[.. row, last];

    public static bool Rises(IEnumerable<int> row) => row.SequenceEqual(row.Order());

    public static IEnumerable<StableConfiguration> Stable(int m, int n) =>
        from top in Rows(m, n - 1) from bottom in Rows(n, m) select new StableConfiguration([.. top], [.. bottom]);

    /// <summary>Theorem 2.1: any top vertices A and bottom vertices B together hold at least |A|·|B| grains.</summary>
    public static bool IsStochasticallyRecurrent(StableConfiguration c) =>
        Subsets(c.Top).All(a => Subsets(c.Bottom).All(b => a.Sum() + b.Sum() >= a.Length * b.Length));

    /// <summary>Dhar's test: once the sink has fired, every vertex topples once and the configuration is as it was.</summary>
    public static bool Burns(StableConfiguration c)
    {
        (long[] top, long[] bottom, long[] topCounts, long[] bottomCounts) = Stabilise([.. c.Top], [.. c.Bottom.Select(height => height + 1L)]);
        return topCounts.Concat(bottomCounts).All(count => count == 1) && top.SequenceEqual([.. c.Top]) && bottom.SequenceEqual([.. c.Bottom]);
    }

    /// <summary>Topples one vertex at a time.</summary>
    public static (long[] Top, long[] Bottom, long[] TopCounts, long[] BottomCounts) Stabilise(long[] top, long[] bottom)
    {
        (long[] topCounts, long[] bottomCounts) = (new long[top.Length], new long[bottom.Length]);
        while (ToppleOne(top, topCounts, bottom, bottom.Length) || ToppleOne(bottom, bottomCounts, top, top.Length + 1))
        {
        }

        return (top, bottom, topCounts, bottomCounts);
    }

    /// <summary>The diagrams one legal move away, by trying every move.</summary>
    public static IEnumerable<(Move Move, string Rows)> Moves(FerrersDiagram diagram, bool shifts, int mostColumns) =>
        from to in Enumerable.Range(1, diagram.Rows.Length)
        from source in Enumerable.Range(0, diagram.Rows.Length + 1)
        where source == 0 || (shifts && source > to)
        let rows = diagram.Rows.Select((cells, i) => cells + (i + 1 == to ? 1 : i + 1 == source ? -1 : 0)).ToArray()
        where Rises(rows) && rows[^1] <= mostColumns
        select (source == 0 ? Move.Add(to) : Move.Shift(source, to), $"F({string.Join(",", rows)})");

    public static HashSet<T> Reachable<T>(T start, Func<T, IEnumerable<T>> next)
    {
        (HashSet<T> seen, Stack<T> open) = ([start], new([start]));
        while (open.TryPop(out T? state))
        {
            foreach (T found in next(state).Where(seen.Add))
                open.Push(found);
        }

        return seen;
    }

    /// <summary>The states that the chain keeps returning to, from the toppling rule alone: those that lead back from wherever they lead.</summary>
    public static StableConfiguration[] RecurrentStates(int m, int n, bool stochastic)
    {
        Dictionary<Configuration, Configuration[]> steps = [];
        Dictionary<Configuration, HashSet<Configuration>> leadsTo = Stable(m, n).ToDictionary(c => (Configuration)c, c => Reachable<Configuration>(c, Next));
        return [.. Stable(m, n).Where(c => leadsTo[c].Where(leadsTo.ContainsKey).All(later => leadsTo[later].Contains(c)))];

        Configuration[] Next(Configuration c) => steps.TryGetValue(c, out Configuration[]? known) ? known : steps[c] = [.. Steps([.. c.Top, .. c.Bottom])];

        IEnumerable<Configuration> Steps(long[] heights)
        {
            int v = Enumerable.Range(0, m + n).FirstOrDefault(i => heights[i] >= (i < m ? n : m + 1), -1);
            if (v < 0)
                return Enumerable.Range(0, m + n).Select(added => With(i => i == added ? 1 : 0));

            // A bottom vertex's last neighbour is the sink.
            return Rows(v < m ? n : m + 1, 1)
                .Where(sent => stochastic || !sent.Contains(0))
                .Select(sent => With(i => i == v ? -sent.Sum() : i < m == v < m ? 0 : sent[i < m ? i : i - m]));

            Configuration With(Func<int, int> change) =>
                new([.. heights[..m].Select((height, i) => height + change(i))], [.. heights[m..].Select((height, j) => height + change(m + j))]);
        }
    }

    private static bool ToppleOne(long[] side, long[] counts, long[] other, int degree)
    {
        int v = Array.FindIndex(side, height => height >= degree);
        if (v < 0)
            return false;
        (side[v], counts[v]) = (side[v] - degree, counts[v] + 1);
        for (int i = 0; i < other.Length; i++)
            other[i]++;
        return true;
    }

    private static IEnumerable<int[]> Subsets(ImmutableArray<int> side) =>
        Enumerable.Range(0, 1 << side.Length).Select(mask => side.Where((_, i) => ((mask >> i) & 1) == 1).ToArray());
}

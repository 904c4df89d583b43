using System.Numerics;

namespace Sandpile.Pure;

/// <summary>The recursion of <see cref="Narayana"/>, by additions alone. <c>narayana-kernel</c> ties the two.</summary>
/// <remarks>
/// The powers of t are found one at a time, each as a polynomial in q. Only a run north raises that power, by the
/// steps that are left, so a corner need keep no more powers than that.
/// </remarks>
internal sealed class NarayanaKernel(int m, int n, Budget watched)
{
    /// <summary>Area and bounce each go from m + n to (m + 1)·n.</summary>
    private readonly int values = (m * (n - 1)) + 1;

    public ImmutableSortedDictionary<(long Area, long Bounce), BigInteger> Count(Action<double>? report = null)
    {
        BigInteger[] counts = ChineseRemainders.Counts(Totals.AbelianRecurrent(m, n, sorted: true), Remainders, report);
        var terms = ImmutableSortedDictionary.CreateBuilder<(long Area, long Bounce), BigInteger>();
        for (int i = 0; i < counts.Length; i++)
        {
            if (!counts[i].IsZero)
                terms.Add((m + n + (i % values), m + n + (i / values)), counts[i]);
        }
        return terms.ToImmutable();
    }

    private ReadOnlySpan<uint> Remainders(uint modulus, Action<double> report)
    {
        // By the steps left ahead and across, of which x go east and y north.
        Corner[][] east = Grid(m, n, (x, y) => new(x, y, longestLast: n - y, powers: 1, modulus));
        Corner[][] north = Grid(n, m, (y, x) => new(y, x, LongestEast(x, y), powers: Math.Max(1, x + y), modulus));
        ModularPolynomial[] runs =
            [.. Enumerable.Range(0, Math.Max(m, n) + 1).Select(_ => new ModularPolynomial((m + 1) * n, modulus))];
        foreach (ModularPolynomial arrived in east[0][0].At(0).Concat(north[0][0].At(0)))
            arrived.SetToOne();

        uint[] remainders = new uint[values * values];
        for (int power = 0; power < values; power++)
        {
            foreach (Corner corner in east.SelectMany(row => row))
                Advance(corner, north, power, runs);
            foreach (Corner corner in north.SelectMany(row => row))
                Advance(corner, east, power, runs);
            ModularPolynomial whole = north[n][m].At(power)[0];
            whole.Coefficients[(m + n)..].CopyTo(remainders.AsSpan(power * values));
            whole.Clear();
            // The higher powers of t have fewer terms.
            report(1 - Math.Pow(1 - ((power + 1.0) / values), 3));
        }
        return remainders;
    }

    // Along the bottom the only run is the first step, which is not one of the m.
    private int LongestEast(int x, int y) => y < n ? m - x : x == m ? 1 : 0;

    private static Corner[][] Grid(int mostAhead, int mostAcross, Func<int, int, Corner> make) =>
    [
        .. from ahead in Enumerable.Range(0, mostAhead + 1)
           select Enumerable.Range(0, mostAcross + 1).Select(across => make(ahead, across)).ToArray(),
    ];

    // runs[r] starts as the rest of the path after a run of r steps. A pass lets any number of those steps have
    // `last` cells beside them, so after it runs[0] has all the ways in which every step has from 1 to `last`.
    private void Advance(Corner corner, Corner[][] turned, int power, ModularPolynomial[] runs)
    {
        ModularPolynomial[] byLast = corner.At(power);
        if (byLast.Length == 0)
            return;
        watched.Poll();
        int longest = 0;
        for (int run = 1; run <= corner.Ahead; run++)
        {
            // No other corner needs this, so its place is free for a later power.
            ModularPolynomial rest = turned[corner.Across][corner.Ahead - run].At(power)[run - 1];
            runs[run].SetTo(rest);
            longest = rest.IsEmpty ? longest : run;
            rest.Clear();
        }
        runs[0].Clear();
        for (int last = 1; longest > 0 && last <= byLast.Length; last++)
        {
            for (int run = longest; run > 0; run--)
                runs[run - 1].Add(runs[run], shift: last);
            byLast[last - 1].SetTo(runs[0]);
        }
    }

    /// <summary>The rest of the path from a point, for each length of the last run and some powers of t.</summary>
    /// <remarks>
    /// The powers go round a ring. Heading north it has a place for each step left, so what is written at one power
    /// is next read when the power has risen by the run's share of the bounce.
    /// </remarks>
    private sealed class Corner(int ahead, int across, int longestLast, int powers, uint modulus)
    {
        private readonly ModularPolynomial[][] ring =
        [
            .. from power in Enumerable.Range(0, powers)
               let mostAreas = Enumerable.Range(1, longestLast).Select(last => ahead * (across + last))
               select mostAreas.Select(mostArea => new ModularPolynomial(mostArea, modulus)).ToArray(),
        ];

        public int Ahead => ahead;

        public int Across => across;

        public ModularPolynomial[] At(int power) => ring[power % ring.Length];
    }
}

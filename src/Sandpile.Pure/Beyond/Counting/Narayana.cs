using System.Numerics;
using static Sandpile.Pure.LatticeStep;
using Terms = System.Collections.Generic.IEnumerable<
    System.Collections.Generic.KeyValuePair<(long Area, long Bounce), System.Numerics.BigInteger>>;

namespace Sandpile.Pure;

/// <summary>
/// The q,t-Narayana polynomial, Σ q^area·t^bounce over the polyominoes of a size. It is found by building the
/// <see cref="BouncePath"/> a run at a time, after Aval, D'Adderio, Dukes, Hicks and Le Borgne, arXiv:1301.4803.
/// </summary>
internal static class Narayana
{
    /// <summary>The path starts with one step east. That leaves n steps north, and m east.</summary>
    public static Terms Polynomial(int m, int n) => Rest(last: 1, North, ahead: n, across: m);

    /// <summary>The ways to finish after a run of <paramref name="last"/> steps, with so many steps left.</summary>
    private static Terms Rest(int last, LatticeStep heading, int ahead, int across)
    {
        if (ahead == 0)
            return across == 0 ? [new((0, 0), 1)] : [];

        // A run north opens a pair of runs, which makes every step that is left count one more.
        int bounce = heading == North ? ahead + across : 0;
        Terms terms =
            from run in Enumerable.Range(1, ahead)
            from rest in Rest(last: run, heading == North ? East : North, ahead: across, across: ahead - run)
            from area in AreasBetween(last, run)
            select KeyValuePair.Create((area + rest.Key.Area, bounce + rest.Key.Bounce), rest.Value);
        return terms.AggregateBy(term => term.Key, BigInteger.Zero, (sum, term) => sum + term.Value);
    }

    /// <summary>
    /// Two runs span a rectangle, which the polyomino's border crosses. It leaves from 1 to <paramref name="last"/>
    /// cells beside each step of the later run, in sorted order. Σ q^area is q^run times a Gaussian binomial.
    /// </summary>
    private static IEnumerable<long> AreasBetween(int last, int run) =>
        new RowSet(Length: run, Max: last - 1, Sorted: true).Select(extraCells => run + extraCells.Total());
}

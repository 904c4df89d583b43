namespace Sandpile.Pure;

/// <summary>Abelian stabilisation in closed form. The law <c>abelian-stabilisation</c> ties it to the trace.</summary>
/// <remarks>
/// If the bottom vertices topple B times in all, the top ones topple f(B) = Σ ⌊(t + B)/n⌋ times; likewise
/// g(T) = Σ ⌊(b + T)/(m+1)⌋. Stabilisation stops at the least B ≥ 0 with g(f(B)) ≤ B. Since f(B+n) = f(B)+m
/// and g(T+m+1) = g(T)+n, for B = r + qn that reads g(f(r) - q) ≤ r, or q ≥ f(r) - G(r), where G(r) is the
/// largest T with g(T) ≤ r. So only the n residues r need trying. Letting q go negative gives the least B
/// among all integers, which ends on the recurrent configuration equivalent to the input.
/// </remarks>
internal static class AbelianKernel
{
    public static Stabilisation Topple(Configuration c, bool mayUntopple)
    {
        Side top = new(c.Top, degree: c.N);
        Side bottom = new(c.Bottom, degree: c.M + 1);
        (long q, int r, long fOfR) = LeastFixedPoint(top, bottom, mayUntopple);

        // T = f(r) + qm can pass 64 bits, so it is only ever held as q(m+1) + (f(r) - q).
        (long laps, int rest) = FloorDivide(fOfR - q, c.M + 1);
        top.Receive(q, r);
        bottom.Receive(q + laps, rest);
        return new(new(top.Heights.Freeze(), bottom.Heights.Freeze()), new(top.Topplings, bottom.Topplings));
    }

    private static (long Q, int R, long FOfR) LeastFixedPoint(Side top, Side bottom, bool mayUntopple)
    {
        int m = top.Heights.Length;
        int n = bottom.Heights.Length;
        using Scratch scratch = new(2 * n, stackalloc int[Scratch.Small]);
        Span<int> topsAtMost = scratch.Span[..n];
        Counting.AtMost(top.Heights, topsAtMost);
        Span<int> sortedBottom = scratch.Span[n..];
        Counting.Sort(bottom.Heights, m, sortedBottom);

        // With r - g(0) = laps·n + rank, G(r) is laps·(m+1) plus the most grains that every bottom vertex can
        // take while at most `rank` of them topple again: m less the residue that comes next in height.
        (long laps, int rank) = FloorDivide(-bottom.Toppled, n);
        long floor = mayUntopple ? long.MinValue : 0;
        (long Q, int R, long FOfR) best = (long.MaxValue, 0, 0);
        for (int r = 0; r < n; r++)
        {
            long f = top.Toppled + m - topsAtMost[n - 1 - r];
            long q = Math.Max(floor, f - ((laps * (m + 1)) + m - sortedBottom[n - 1 - rank]));
            if (q < best.Q)
                best = (q, r, f);
            rank++;
            if (rank == n)
            {
                laps++;
                rank = 0;
            }
        }
        return best;
    }

    private static (long Quotient, int Remainder) FloorDivide(long value, int divisor)
    {
        (long quotient, long remainder) = Math.DivRem(value, divisor);
        return remainder < 0 ? (quotient - 1, (int)remainder + divisor) : (quotient, (int)remainder);
    }

    /// <summary>One side's heights as topplings · degree + residue.</summary>
    private readonly struct Side
    {
        private readonly int degree;

        public Side(ImmutableArray<long> piles, int degree)
        {
            int[] heights = new int[piles.Length];
            long[] topplings = new long[piles.Length];
            long toppled = 0;
            for (int i = 0; i < heights.Length; i++)
            {
                (ulong quotient, ulong residue) = Math.DivRem((ulong)piles[i], (ulong)degree);
                heights[i] = (int)residue;
                topplings[i] = (long)quotient;
                toppled += (long)quotient;
            }
            this.degree = degree;
            Heights = heights;
            Topplings = topplings;
            Toppled = toppled;
        }

        public int[] Heights { get; }

        public long[] Topplings { get; }

        /// <summary>The topplings in all before any grain arrives: f(0) or g(0).</summary>
        public long Toppled { get; }

        /// <summary>Gives every vertex laps · degree + rest grains.</summary>
        public void Receive(long laps, int rest)
        {
            int[] heights = Heights;
            long[] topplings = Topplings;
            for (int i = 0; i < heights.Length; i++)
            {
                int carry = heights[i] + rest >= degree ? 1 : 0;
                heights[i] += rest - (carry * degree);
                topplings[i] += laps + carry;
            }
        }
    }
}

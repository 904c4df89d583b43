using CsCheck;

namespace Sandpile.Testing;

/// <summary>Draws a size (m, n), then runs a random program of that size. A smaller m + n counts as a smaller value, so it shrinks.</summary>
internal sealed class SizedGen<T> : Gen<T>
{
    private readonly int leastM;
    private readonly int maxSide;
    private readonly Func<int, int, Rand<T>> program;

    public SizedGen(int maxSide, Func<int, int, Rand<T>> program, int leastM = 0)
    {
        if (Limits.CheckRange("the largest side", maxSide, 1, Limits.Side) is { } violation)
            throw new ViolationException(violation, nameof(maxSide));
        (this.leastM, this.maxSide, this.program) = (leastM, maxSide, program);
    }

    public override T Generate(PCG pcg, Size? min, out Size size)
    {
        while (true)
        {
            // Every order of magnitude is as likely, so both the tiny sizes and the huge ones turn up.
            int scale = (int)Math.Min(maxSide, 1L << (int)pcg.Next((uint)int.Log2(maxSide) + 3));
            (int m, int n) = (leastM + (int)pcg.Next((uint)(scale - leastM + 1)), 1 + (int)pcg.Next((uint)scale));
            RandomSource source = RandomSource.FromSeed((long)pcg.Next64());
            size = new(((ulong)(m + n) << 32) + (ulong)m);
            if (Size.IsLessThan(min, size))
                return default!;
            if (program(m, n).Run(source).TryGet(out (T Value, RandomSource) run, out Violation? refusal))
                return run.Value;

            // A family may have no members of some sizes. One that has next to none of any is given up.
            if (refusal.Condition != Condition.NonEmpty || pcg.Next(10_000) == 0)
                throw new ViolationException(refusal);
        }
    }
}

using CsCheck;
using LanguageExt;

namespace Sandpile.Testing;

/// <summary>Draws a size (m, n), then runs a random program of that size. It shrinks to a smaller m + n.</summary>
internal sealed class SizedGen<T> : Gen<T>
{
    /// <summary>A family with next to no members of any size is given up after about this many sizes.</summary>
    private const int MostEmptySizes = 10_000;

    /// <summary>A test may reject all of some sizes. It is given up if it does so for this many of one scale.</summary>
    private const int MostRejectedSizes = 100;

    /// <summary>Large candidates are slow, so it is given up too once the rejected m + n add up to this.</summary>
    private const int MostRejectedVertices = 20_000;

    private readonly int leastM;
    private readonly int maxSide;
    private readonly Func<int, int, Rand<T>> program;

    public SizedGen(int maxSide, Func<int, int, Rand<T>> program, int leastM = 0)
    {
        if (Limits.CheckRange("the largest side", maxSide, 1, Limits.Side) is { } violation)
            throw new ViolationException(violation, nameof(maxSide));
        this.leastM = leastM;
        this.maxSide = maxSide;
        this.program = program;
    }

    public override T Generate(PCG pcg, Size? min, out Size size)
    {
        while (true)
        {
            // Every order of magnitude is as likely, so both the tiny sizes and the huge ones turn up.
            int magnitude = (int)pcg.Next((uint)int.Log2(maxSide) + 3);
            int scale = (int)Math.Min(maxSide, 1L << magnitude);
            Extent at = new(Between(pcg, leastM, scale), Between(pcg, 1, scale));
            long vertices = 0;
            for (int rejected = 1; ; rejected++)
            {
                RandomSource source = RandomSource.FromSeed((long)pcg.Next64());
                size = new(((ulong)(at.M + at.N) << 32) + (ulong)at.M);
                if (Size.IsLessThan(min, size))
                    return default!;
                if (Run(at, source).TryGet(out (T Value, RandomSource) run, out Violation? refusal))
                    return run.Value;
                vertices += refusal.Place == Sampling.Rejection ? at.M + at.N : 0;
                bool givesUp = rejected == MostRejectedSizes || vertices > MostRejectedVertices;
                if (refusal.Condition != Condition.NonEmpty || givesUp)
                    throw new ViolationException(ForThisCall(refusal, at));
                if (refusal.Place != Sampling.Rejection)
                {
                    if (pcg.Next(MostEmptySizes) == 0)
                        throw new ViolationException(refusal);
                    break;
                }
                int least = Math.Min(at.M, at.N);
                at = new(Between(pcg, least, scale), Between(pcg, Math.Max(1, least), scale));
            }
        }
    }

    private static int Between(PCG pcg, int least, int most) => least + (int)pcg.Next((uint)(most - least + 1));

    private Either<Violation, (T, RandomSource)> Run(Extent at, RandomSource source)
    {
        var (result, fault) = Faults.Try(at, () => program(at.M, at.N).Run(source));
        return fault ?? result;
    }

    /// <summary>A random check takes no budget, so a size that is too large to list calls for smaller sizes.</summary>
    private Violation ForThisCall(Violation refusal, Extent at)
    {
        if (refusal is not { Condition: Condition.WithinBudget, Cause: null })
            return refusal;
        string advice = $"lower maxSide, which is {maxSide}, or give the family a sampler with SampledBy";
        return Violation.Of(
            refusal.Condition, refusal.Place, $"{refusal.Place} takes too long for a random case at {at}; {advice}");
    }
}

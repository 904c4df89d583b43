using System.Runtime.CompilerServices;
using LanguageExt;

namespace Sandpile.Testing;

/// <summary>
/// The sampling of one random check, which draws hundreds of members and must still end within seconds. It lists no
/// size twice, and all its listings share one allowance. Within that, it draws what <see cref="Sampling"/> would.
/// </summary>
internal sealed class QuickSampling() : Sampling(budget: default)
{
    /// <summary>A step of a caller's listing makes objects, and takes about this many of the library's.</summary>
    private const double StepsInACallersStep = 16;

    /// <summary>What a caller's member takes if it is a number or a struct of numbers, at any size.</summary>
    private const double StepsForAPlainMember = 64;

    /// <summary>The part of the default budget that one draw may spend on counting the parts of its size.</summary>
    private const double ShareForCounting = 0.003;

    private readonly Dictionary<(object Family, Extent Size), Either<Violation, long[]>> known = [];

    /// <summary>No count of members bounds a caller's listing, which may take any time over each one.</summary>
    private readonly WorkClock listingTime = new(limit: TimeSpan.FromSeconds(5));

    private double stepsLeft = 5e8;

    /// <summary>Where the parts of the size are slow to count, a member of the part (m, n) is case enough.</summary>
    public override Rand<T> Joined<T>(Family<T> family, int m, int n) =>
        new JoinedSizes<T>(family).Starts(m + n, Budget.Times(ShareForCounting / (m + n))).TryGet(out var starts, out _)
            ? InProportion(family, m + n, starts)
            : Member(family, m, n);

    /// <summary>No listing that can be avoided takes over half of what is left, so the small ones always fit.</summary>
    protected override bool MayList<T>(Family<T> family, int m, int n) =>
        known.ContainsKey((family, family.SizeAt(m, n))) || EstimatedSteps(family, m, n) <= stepsLeft / 2;

    protected override Either<Violation, long[]> BlockLengths<T>(Family<T> family, int m, int n)
    {
        (object, Extent) key = (family, family.SizeAt(m, n));
        return known.TryGetValue(key, out var lengths) ? lengths : known[key] = List(family, m, n);
    }

    private static double EstimatedSteps<T>(Family<T> family, int m, int n) =>
        family.Rules.Estimate(m, n) * Listing<T>.StepsForAMember(m, n);

    private Either<Violation, long[]> List<T>(Family<T> family, int m, int n)
    {
        double steps = Listing<T>.StepsForAMember(m, n);
        double stepsEach = family.Rules.HasEstimate(m, n) ? steps
            : RuntimeHelpers.IsReferenceOrContainsReferences<T>() ? StepsInACallersStep * steps
            : StepsForAPlainMember;
        Budget timed = family.Rules.HasEstimate(m, n) ? default : default(Budget).WatchedBy(StopIfLate);
        Listing<T> listing = new(family, m, n, timed) { MostMembers = stepsLeft / stepsEach };
        Either<Violation, long[]> lengths = listingTime.Charge(listing.BlockLengths);
        stepsLeft -= EstimatedSteps(family, m, n) + (listing.Listed * stepsEach / Listing<T>.Slack);
        return lengths;

        void StopIfLate()
        {
            if (!listingTime.HasRunOut)
                return;
            string job = $"listing the {family} at {family.SizeAt(m, n)}";
            throw new ViolationException(Violation.Of(Condition.WithinBudget, job, $"{job} takes too long"));
        }
    }
}

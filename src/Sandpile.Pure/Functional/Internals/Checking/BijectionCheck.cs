namespace Sandpile.Pure;

/// <summary>Checks that a map is a bijection at one size, by ticking each image off among the targets.</summary>
internal sealed class BijectionCheck<A, B>
{
    private readonly Func<A, B> map;
    private readonly IEqualityComparer<B>? comparer;

    public BijectionCheck(Func<A, B> map, Family<A> from, Family<B> onto, IEqualityComparer<B>? comparer)
    {
        this.map = map;
        this.comparer = comparer;
        (From, Onto) = from.AlignedWith(onto);
    }

    public Family<A> From { get; }

    public Family<B> Onto { get; }

    /// <summary>The map with its inverse, if it claims to have one. Then both round trips are checked too.</summary>
    public Iso<A, B>? BothWays { get; init; }

    public ClaimDomain Domain => ClaimDomain.Of(From).Onto(ClaimDomain.Of(Onto));

    public Outcome Check(int m, int n, CheckBudget meter)
    {
        Extent size = From.SizeAt(m, n);
        Targets<B> targets = Targets<B>.Of(Onto, m, n, comparer, meter);
        long cases = 0;
        foreach (A input in meter.Members(From, m, n))
        {
            if (TickOff(input, targets, size, meter) is { } failure)
                return Counterexample.Of(size, input, failure);
            cases++;
        }
        Counterexample? found = targets.Missed().Select(target => Missed(size, target)).FirstOrDefault();
        if (BothWays is { } iso)
        {
            found ??= FirstNotToReturn(targets.All, iso.Inverse, size, meter);
            found ??= FirstNotToReturn(meter.Members(From, m, n), iso, size, meter);
        }
        return found ?? new Outcome(cases);
    }

    /// <summary>The map is known to be a bijection by now, so a failed round trip is its inverse's fault.</summary>
    private static Counterexample? FirstNotToReturn<X, Y>(
        IEnumerable<X> members, Iso<X, Y> across, Extent size, CheckBudget meter)
    {
        Law<X> returns = Law.RoundTrip(across);
        foreach (X member in members)
        {
            meter.Budget.Poll();
            if (returns.Test.FailureAt(member) is { Reason: var reason } failure)
                return Counterexample.Of(size, member, failure with { Reason = $"the inverse is wrong: {reason}" });
        }
        return null;
    }

    private Failure? TickOff(A input, Targets<B> targets, Extent size, CheckBudget meter)
    {
        Watch<A> watch = new(input);
        B image;
        Ticked tick;
        try
        {
            image = map(input);
            tick = targets.TickOff(image);
        }
        catch (Exception thrown) when (thrown.Refutes())
        {
            Unchanged.Require(watch, input);
            return Failure.Of(thrown);
        }
        Unchanged.Require(watch, input);
        return tick switch
        {
            Ticked.First => null,
            Ticked.Again => Repeated(input, image, size, meter),
            _ => Stray(image, targets, size),
        };
    }

    private Failure Repeated(A input, B image, Extent size, CheckBudget meter)
    {
        object? held = ByContent.Hold(image, comparer);
        A twin = meter.Members(From, size.M, size.N).First(other => Equals(held, ByContent.Hold(map(other), comparer)));
        string twinText = ByContent.Print(twin);
        if (ByContent.Comparer.Equals(twin, input))
            throw new ViolationException(ListedTwice(Excerpt.Of(twinText)));
        string text = ContentText.Of(held);
        string reason = $"its image {Excerpt.Of(text)} is also that of {Excerpt.Of(twinText)}";
        return new(text, $"a new image; this is also the image of {twinText}", $"{reason}, so it is not one to one");
    }

    private Failure Stray(B image, Targets<B> targets, Extent size)
    {
        string text = ByContent.Print(image);
        string reason = $"its image {Excerpt.Of(text)} is not one of the {Onto} of this size";
        string remark = Elsewhere(image, size) ?? targets.Lookalike(image);
        return new(text, $"one of the {Onto} of this size", reason + remark);
    }

    /// <summary>A remark on an image that is a member at a size nearby. A caller's family is slow to ask.</summary>
    private string? Elsewhere(B image, Extent size)
    {
        int sum = size.M + size.N;
        int[] sums = Onto.Origin.HasQuickMembership ? [sum, sum - 1, sum + 1, sum - 2, sum + 2] : [sum];
        return (from other in sums
                where other >= 1
                from at in size.IsJoined ? [(M: 0, N: other)] : Family<B>.Splits(other)
                where at != (size.M, size.N) && Onto.Contains(at.M, at.N, image)
                let advice = other == sum ? "; for a map that keeps only m + n, use BySize() on both families" : ""
                select $": it is one of those at {Onto.SizeAt(at.M, at.N)}{advice}").FirstOrDefault();
    }

    private Counterexample Missed(Extent size, B target) => Counterexample.Of(size, target, new(
        "the image of nothing",
        $"the image of one of the {From}",
        $"none of the {From} is sent to it, so the map is not onto"));

    private Violation ListedTwice(string member) =>
        Violation.Of(Condition.Listable, From.Name, $"{member} is listed twice among the {From}; list it once");
}

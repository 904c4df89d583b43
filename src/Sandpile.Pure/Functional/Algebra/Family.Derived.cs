namespace Sandpile.Pure;

// The families that are made from another.
public sealed partial class Family<T>
{
    /// <summary>The family whose sizes this one joins, if it came from <see cref="BySize"/>.</summary>
    internal Family<T>? Unjoined { get; private init; }

    /// <summary>Where to draw candidates from, at a size that is too large to list.</summary>
    internal Candidates<T>? Wider { get; private init; }

    /// <summary>The members that pass a test, in the same order.</summary>
    public Family<T> Where(string name, Func<T, bool> keep)
    {
        FamilyRules<T> rules = new(
            (m, n, value) => Rules.Contains(m, n, value) && keep(value),
            (m, n) => Rules.Blocks(m, n).Select(block => block.Becomes(block.Where(Unchanged.By(keep)))),
            Rules.Estimate);
        return new(name, rules, Origin.Narrowed(name))
        {
            Wider = Rules.Sample is null ? Wider?.Where(keep) : new(this, keep),
        };
    }

    /// <summary>This family with one size, m + n. The (m, n) of each sum are joined in order of m.</summary>
    public Family<T> BySize() => Origin.IsBySize
        ? this
        : new(Name, new JoinedSizes<T>(this).Rules, Origin with { IsBySize = true })
        {
            Unjoined = this,
            Wider = Wider?.BySize(),
        };

    /// <summary>
    /// This family, sampled by your program for each (m, n), so that a random check reaches sizes that are too large to
    /// list. The program should give a uniform member of that size.
    /// </summary>
    public Family<T> SampledBy(Func<int, int, Rand<T>> sampler)
    {
        FamilyRules<T> rules = Rules with { Sample = (m, n, _) => sampler(m, n).Bind(drawn => IfMember(m, n, drawn)) };
        return new(Name, rules, Origin) { Unjoined = Unjoined };

        // To ask a caller's own family would be to list it, which is what the sampler is there to avoid.
        Rand<T> IfMember(int m, int n, T drawn) => !Rules.HasEstimate(m, n) || Rules.Contains(m, n, drawn)
            ? Rand.Return(drawn)
            : Rand.Refuse<T>(Stranger(m, n, drawn));
    }

    /// <summary>
    /// This family, sampled by your program for each size m + n, so that a random check reaches sizes that are too
    /// large to list. The program should give a uniform member of that size.
    /// </summary>
    /// <exception cref="ViolationException">The family goes by (m, n), and not by one size.</exception>
    public Family<T> SampledBy(Func<int, Rand<T>> sampler) => Origin.IsBySize
        ? SampledBy((m, n) => sampler(m + n))
        : throw new ViolationException(
            Violation.Of(
                Condition.InRange,
                nameof(sampler),
                $"the {Name} go by (m, n); give a sampler that takes both, or call BySize() first"),
            nameof(sampler));

    /// <summary>Each (m, n) with a given sum, by m.</summary>
    internal static IEnumerable<(int M, int N)> Splits(int size) =>
        Enumerable.Range(0, size).Select(m => (m, size - m));

    /// <summary>This family's sizes with a given m + n, by m. There is only one if it goes by that sum.</summary>
    internal IEnumerable<Extent> SizesWithSum(int sum) =>
        Origin.IsBySize ? [Extent.Joined(sum)] : Splits(sum).Select(part => new Extent(part.M, part.N));

    /// <summary>This family and another, with the same kind of size: if one goes by m + n, then both do.</summary>
    internal (Family<T>, Family<B>) AlignedWith<B>(Family<B> other) =>
        Origin.IsBySize || other.Origin.IsBySize ? (BySize(), other.BySize()) : (this, other);

    internal Family<B> Across<B>(Iso<T, B> iso)
    {
        string name = $"images under {iso} of the {Name}";
        Func<T, B> image = Unchanged.By<T, B>(iso.To);
        FamilyRules<B> rules = new(
            (m, n, value) => IsImage(iso, m, n, value),
            (m, n) => Rules.Blocks(m, n).Select(block => block.Becomes(Batches.Steady(name, block.Select(image)))),
            Rules.Estimate,
            Rules.Count,
            Rules.Sample is { } sample ? (m, n, sampling) => sample(m, n, sampling).Select(iso.To) : null)
        {
            Rank = Rules.Rank is { } rank ? (m, n, value, budget) => rank(m, n, iso.From(value), budget) : null,
            Unrank = Rules.Unrank is { } at ? (m, n, place, budget) => at(m, n, place, budget).Map(iso.To) : null,
        };
        return new(name, rules, Origin.Carried(iso.Name)) { Wider = Wider?.Across(iso) };
    }

    /// <summary>An inverse promises nothing for a value that is no image: it may throw, or give any member.</summary>
    private bool IsImage<B>(Iso<T, B> iso, int m, int n, B value)
    {
        T source;
        try
        {
            source = Unchanged.By<B, T>(iso.From)(value);
        }
        catch (Exception thrown) when (thrown.Refutes())
        {
            return false;
        }
        if (!Rules.Contains(m, n, source))
            return false;

        // Where even two images of one member differ, their type has no equality, and only the inverse can judge.
        ContentKey<B> image = new(iso.To(source));
        return image.Equals(new(value)) || !image.Equals(new(iso.To(source)));
    }
}

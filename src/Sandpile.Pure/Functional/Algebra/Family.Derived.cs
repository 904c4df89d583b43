using System.Numerics;
using LanguageExt;

namespace Sandpile.Pure;

// The families that are made from another.
public sealed partial class Family<T>
{
    /// <summary>The family whose sizes this one joins, if it came from <see cref="BySize"/>.</summary>
    internal Family<T>? Unjoined { get; private init; }

    /// <summary>A family that holds this one and has a sampler. It serves where a size is too large to list.</summary>
    internal Family<T>? Wider { get; private init; }

    /// <summary>The members that pass a test, in the same order.</summary>
    public Family<T> Where(string name, Func<T, bool> keep)
    {
        FamilyRules<T> rules = new(
            (m, n, value) => Rules.Contains(m, n, value) && keep(value),
            (m, n) => Rules.Blocks(m, n).Select(block => block.Becomes(block.Where(Unchanged.By(keep)))),
            Rules.Estimate);
        return new(name, rules, Origin.Narrowed(name)) { Wider = Rules.Sample is null ? Wider : this };
    }

    /// <summary>The same members, with the (m, n) of each m + n joined in order of m.</summary>
    public Family<T> BySize()
    {
        if (Origin.IsBySize)
            return this;
        FamilyRules<T> rules = new(
            (m, n, value) => Splits(m + n).Any(part => Rules.Contains(part.M, part.N, value)),
            (m, n) => Splits(m + n).SelectMany(part => Rules.Blocks(part.M, part.N)),
            (m, n) => ApproximateSum.Of(0, m + n - 1, i => Rules.Estimate(i, m + n - i)),
            Rules.Count is null ? null : (m, n, budget) => JoinedCount(m + n, budget),
            Rules is { Count: not null, Sample: not null } ? (m, n) => Sampling.Joined(this, m + n) : null);
        return new(Name, rules, Origin with { IsBySize = true }) { Unjoined = this, Wider = Wider?.BySize() };
    }

    /// <summary>Each (m, n) with a given sum, by m.</summary>
    internal static IEnumerable<(int M, int N)> Splits(int size) =>
        Enumerable.Range(0, size).Select(m => (m, size - m));

    /// <summary>This family and another, with the same kind of size: if one goes by m + n, then both do.</summary>
    internal (Family<T>, Family<B>) AlignedWith<B>(Family<B> other) =>
        Origin.IsBySize || other.Origin.IsBySize ? (BySize(), other.BySize()) : (this, other);

    internal Family<B> Across<B>(Iso<T, B> iso)
    {
        string name = $"images under {iso} of the {Name}";
        Func<T, B> image = Unchanged.By<T, B>(iso.To);
        FamilyRules<B> rules = new(
            (m, n, value) => Rules.Contains(m, n, iso.From(value)),
            (m, n) => Rules.Blocks(m, n).Select(block => block.Becomes(Batches.Steady(name, block.Select(image)))),
            Rules.Estimate,
            Rules.Count,
            Rules.Sample is { } sample ? (m, n) => sample(m, n).Select(iso.To) : null)
        {
            Rank = Rules.Rank is { } rank ? (m, n, value, budget) => rank(m, n, iso.From(value), budget) : null,
            Unrank = Rules.Unrank is { } at ? (m, n, place, budget) => at(m, n, place, budget).Map(iso.To) : null,
        };
        return new(name, rules, Origin.Carried(iso.Name)) { Wider = Wider?.Across(iso) };
    }

    private Either<Violation, BigInteger> JoinedCount(int size, Budget budget) => Splits(size).Aggregate(
        Either<Violation, BigInteger>.Right(0),
        (total, part) => from earlier in total from more in Count(part.M, part.N, budget) select earlier + more);
}

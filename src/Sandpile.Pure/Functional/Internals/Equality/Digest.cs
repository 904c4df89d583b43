using System.Numerics;
using Fractions;

namespace Sandpile.Pure;

/// <summary>A hash of what a value holds that, unlike <c>GetHashCode</c>, is the same in every process.</summary>
internal sealed class Digest(bool readsLazy)
{
    private const int MostLazyItems = 100_000;
    private const int MostObjects = 1_000;

    /// <summary>The multiplier of Knuth's MMIX generator. Any large odd number would do.</summary>
    private const ulong Multiplier = 6364136223846793005;

    private readonly HashSet<object> opened = new(ReferenceEqualityComparer.Instance);

    public static ulong Of(object? value) => new Digest(readsLazy: true).Read(value);

    /// <summary>The same without running a lazy sequence.</summary>
    public static ulong AtRest(object? value) => new Digest(readsLazy: false).Read(value);

    /// <summary>The digest of a sequence, from that of its start and that of its next item.</summary>
    public static ulong Then(ulong start, ulong next)
    {
        ulong mixed = (start + 1) * Multiplier + next;
        return (mixed ^ (mixed >> 29)) * Multiplier;
    }

    // Another struct may print less than it holds, as a DateTime does.
    private static bool IsAllInItsText(object value) =>
        value is string or Enum or decimal or BigInteger or Fraction or (IFormattable and not ValueType)
        || value.GetType().IsPrimitive
        || value.GetType().IsOurs();

    // One of ours is read as its text, which would show any sequence inside it.
    private static bool MayHoldLazy(object value) =>
        Anatomy.Of(value) is { IsFrozen: false } anatomy && (anatomy.IsLazy || value.GetType().IsOurs());

    private ulong Read(object? value)
    {
        if (!readsLazy && value is not null && MayHoldLazy(value))
            return 0;
        if (value is null || IsAllInItsText(value))
            return ByContent.Print(value).Aggregate(0UL, (digest, letter) => Then(digest, letter));
        Anatomy anatomy = Anatomy.Of(value);
        bool mayLoop = anatomy.Form is Form.Identity or Form.OwnEquals or Form.Record && !value.GetType().IsValueType;
        if (anatomy.IsOpaque || (mayLoop && (opened.Count >= MostObjects || !opened.Add(value))))
            return 0;
        IEnumerable<ulong> parts = anatomy.PartsOf(value).Take(MostLazyItems).Select(Read);
        return (anatomy.Form == Form.Set ? parts.Order() : parts).Aggregate(0UL, Then);
    }
}

using System.Numerics;
using Fractions;

namespace Sandpile.Pure;

/// <summary>
/// A hash of what a value holds that, unlike <c>GetHashCode</c>, is the same in every process. Shard reports store
/// it, so it must also stay the same in every release.
/// </summary>
internal sealed class Digest(bool runsCode) : Copier
{
    private const int MostItems = 100_000;

    /// <summary>The multiplier of Knuth's MMIX generator. Any large odd number would do.</summary>
    private const ulong Multiplier = 6364136223846793005;

    private readonly HashSet<object> opened = new(ReferenceEqualityComparer.Instance);

    public static ulong Of(object? value) => Hash(new Digest(runsCode: true).Copy(value));

    /// <summary>A digest for this process alone, which runs none of the caller's code.</summary>
    public static ulong AtRest(object? value) => Hash(new Digest(runsCode: false).Copy(value));

    /// <summary>The digest of a sequence, from that of its start and that of its next item.</summary>
    public static ulong Then(ulong start, ulong next)
    {
        ulong mixed = (start + 1) * Multiplier + next;
        return (mixed ^ (mixed >> 29)) * Multiplier;
    }

    protected override object? Copy(object value, Anatomy anatomy) => anatomy switch
    {
        // One of ours is read as its text, which would show any sequence inside it.
        { IsFrozen: false } when !runsCode && (anatomy.IsLazy || anatomy.Type.IsOurs()) => Snapshot.Unseen,
        _ when IsAllInItsText(value) => ByContent.Print(value),
        { IsOpaque: true, IsLazy: false } => Snapshot.Unseen,
        { MayLoop: true } when opened.Count >= MostObjects || !opened.Add(value) => Snapshot.Unseen,
        { Items: null } when runsCode => OpenFields(value, anatomy, WithoutStoredHash),
        _ => Open(value, anatomy, MostItems),
    };

    private static ulong Hash(object? copy) => copy switch
    {
        Snapshot { Form: Form.Set } set => set.Parts.Take(MostItems).Select(Hash).Order().Aggregate(0UL, Then),
        Snapshot snapshot => snapshot.Parts.Take(MostItems).Select(Hash).Aggregate(0UL, Then),
        _ when copy == Snapshot.Unseen => 0,
        _ => ContentText.Of(copy).Aggregate(0UL, (digest, letter) => Then(digest, letter)),
    };

    // Another struct may print less than it holds, as a DateTime does.
    private static bool IsAllInItsText(object value) =>
        value is Enum or decimal or BigInteger or Fraction or (IFormattable and not ValueType)
        || value.GetType().IsPrimitive
        || value.GetType().IsOurs();

    // A stored hash differs between processes, so it is read as 0, as if it had not yet been worked out. An id that
    // serves as the hash is content: Equals reads it, and it is not called a hash.
    private static object? WithoutStoredHash(Field field, object owner)
    {
        object? part = field.Read(owner);
        IEqualityComparer<object?> own = Anatomy.Of(owner).OwnEquality;
        if (!field.MayStoreHash || part is not int stored || stored != Judged.HashBy(own, owner))
            return part;
        object other = Cloner.Shallow(owner);
        field.Info.SetValue(other, ~stored);
        bool isCalledHash = field.Info.Name.Contains("hash", StringComparison.OrdinalIgnoreCase);
        return isCalledHash || own.Equals(owner, other) ? 0 : part;
    }
}

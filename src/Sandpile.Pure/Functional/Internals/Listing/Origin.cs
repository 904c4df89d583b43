namespace Sandpile.Pure;

/// <summary>Whose code decides what a family holds.</summary>
internal enum Maker
{
    Library,

    /// <summary>A test of the caller's picks from one of the library's families.</summary>
    Test,

    /// <summary>The caller's code makes the members, so it may repeat one, or vary their order.</summary>
    Caller,
}

/// <summary>Where a family came from, which says how far a check may rely on it.</summary>
/// <param name="Lineage">Its name, with the names of what it was made from.</param>
internal sealed record Origin(string Lineage)
{
    public Maker Maker { get; init; }

    public bool IsBySize { get; init; }

    /// <summary>Whether the members are tuples, whose count and ranks may rest on listing their parts.</summary>
    public bool HasTuples { get; init; }

    /// <summary>Whether <c>Contains</c> needs no listing, and no member can be listed twice.</summary>
    public bool HasQuickMembership => Maker != Maker.Caller;

    public Origin Narrowed(string name) =>
        this with { Lineage = $"{name}, among the {Lineage}", Maker = Maker == Maker.Library ? Maker.Test : Maker };

    public Origin Carried(string iso) => this with { Lineage = $"{iso} of the {Lineage}", Maker = Maker.Caller };
}

namespace Sandpile.Pure;

/// <summary>The condition that a <see cref="Violation"/> reports as failing.</summary>
public enum Condition
{
    /// <summary>A condition of the caller's own.</summary>
    Other,

    /// <summary>Text is in the notation.</summary>
    Notation,

    /// <summary>Text has one reading only.</summary>
    Unambiguous,

    /// <summary>A size, height, index or probability is in its range.</summary>
    InRange,

    /// <summary>Two things that go together have the same size.</summary>
    SameSize,

    /// <summary>Every vertex holds fewer grains than its degree.</summary>
    Stable,

    /// <summary>A vertex that is asked to topple holds at least its degree.</summary>
    Unstable,

    /// <summary>Heights or rows never decrease.</summary>
    Sorted,

    /// <summary>A configuration is recurrent in the model asked for.</summary>
    Recurrent,

    /// <summary>A move leaves a Ferrers diagram.</summary>
    LegalMove,

    /// <summary>The model's moves lead from the first diagram to the second.</summary>
    Compatible,

    /// <summary>Labels are a permutation that rises along equal rows or columns.</summary>
    Labelled,

    /// <summary>A path stays in its region and ends where it should.</summary>
    Path,

    /// <summary>A script holds exactly the coins that a program tosses.</summary>
    Script,

    /// <summary>There is something to choose from.</summary>
    NonEmpty,

    /// <summary>A loop ends with probability 1.</summary>
    Terminates,

    /// <summary>A job fits its <see cref="Budget"/>.</summary>
    WithinBudget,

    /// <summary>Reports cover each shard of one job exactly once.</summary>
    CompleteJob,

    /// <summary>A function leaves its input as it was, and a listing leaves the members that it has given.</summary>
    Unchanged,

    /// <summary>Values can be compared, or put in order.</summary>
    Comparable,

    /// <summary>A family lists each member once, and throws nothing.</summary>
    Listable,

    /// <summary>A value is a member of a family.</summary>
    Member,

    /// <summary>No set of vertices can topple at once.</summary>
    Parking,
}

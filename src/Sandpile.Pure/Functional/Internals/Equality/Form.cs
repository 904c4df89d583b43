namespace Sandpile.Pure;

/// <summary>What decides whether two values of a type are the same.</summary>
internal enum Form
{
    /// <summary>The type has an <c>Equals</c> that somebody wrote, and keeps it.</summary>
    OwnEquals,

    /// <summary>A class with no <c>Equals</c>, each of whose objects equals only itself.</summary>
    Identity,

    /// <summary>Its items in order, whatever the type: a tuple, or a key with its value.</summary>
    Tuple,

    /// <summary>Its type and its fields: a record or struct with the <c>Equals</c> that it was given.</summary>
    Record,

    /// <summary>Its items in order, whatever the type: an array, a list or a lazy sequence.</summary>
    Sequence,

    /// <summary>Its items in any order, whatever the type: a set or a dictionary.</summary>
    Set,

    /// <summary>Its case, and what that holds: an <c>Either</c>, an <c>Option</c> or a <c>Lazy</c>.</summary>
    Choice,
}

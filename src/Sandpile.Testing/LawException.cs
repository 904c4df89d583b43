namespace Sandpile.Testing;

/// <summary>A check failed. The message has the law, the input and both sides.</summary>
public sealed class LawException : Exception
{
    internal LawException(string message, long? seed)
        : base(message) => Seed = seed;

    /// <summary>The seed that repeats a random check; null for an exhaustive one.</summary>
    public long? Seed { get; }
}

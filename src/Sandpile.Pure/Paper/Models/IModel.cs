namespace Sandpile.Pure;

/// <summary>
/// A sandpile model, as a type argument: <see cref="Abelian"/> or <see cref="Stochastic"/>. There are no others.
/// </summary>
public interface IModel
{
    /// <summary>The model's name in lower case.</summary>
    internal static abstract string Name { get; }

    /// <summary>
    /// Whether a surplus in lower rows may make up for a shortfall in a higher one. This is all that
    /// separates Theorem 2.2 from Theorem 4.1, and compatible pairs from strongly compatible ones.
    /// </summary>
    internal static abstract bool CarriesSurplus { get; }
}

namespace Sandpile.Facade;

/// <summary>A sandpile model, as a value.</summary>
public enum Model
{
    /// <summary>A toppling sends one grain to every neighbour.</summary>
    Abelian,

    /// <summary>A toppling tosses a coin for each neighbour, and sends a grain on heads.</summary>
    Stochastic,
}

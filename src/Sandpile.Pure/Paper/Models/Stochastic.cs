namespace Sandpile.Pure;

/// <summary>
/// The stochastic sandpile model: a toppling tosses a coin for each neighbour, and sends a grain on heads.
/// </summary>
/// <remarks>Each layer adds its own functions to this class, beside the definitions that they use.</remarks>
public sealed partial class Stochastic : IModel
{
    private Stochastic()
    {
    }

    static string IModel.Name => "stochastic";

    static bool IModel.CarriesSurplus => true;
}

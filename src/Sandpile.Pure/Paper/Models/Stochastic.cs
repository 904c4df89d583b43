namespace Sandpile.Pure;

/// <summary>
/// The stochastic sandpile model: a toppling tosses a coin for each neighbour, and sends a grain on heads.
/// </summary>
/// <remarks>Each layer adds its own functions to this class, beside the definitions that they use.</remarks>
/// <example><code><![CDATA[
/// Rand<StableConfiguration> end = Stochastic.Settle(Configuration.Parse("(2,1;0,2)"), p: 0.5);
/// Console.WriteLine(end.Exactly().OrThrow().ProbabilityThat(c => c.Level == 1));   // 19/35
/// ]]></code></example>
public sealed partial class Stochastic : IModel
{
    private Stochastic()
    {
    }

    static string IModel.Name => "stochastic";

    static bool IModel.CarriesSurplus => true;
}

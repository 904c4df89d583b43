namespace Sandpile.Pure;

/// <summary>The abelian sandpile model: a toppling sends one grain to every neighbour.</summary>
/// <remarks>Each layer adds its own functions to this class, beside the definitions that they use.</remarks>
/// <example><code><![CDATA[
/// Console.WriteLine(Abelian.IsRecurrent(StableConfiguration.Parse("(0,2,2;2,2,3)")));   // True
/// Console.WriteLine(Abelian.IsRecurrent(StableConfiguration.Parse("(0,2,2;2,2,2)")));   // False
/// ]]></code></example>
public sealed partial class Abelian : IModel
{
    private Abelian()
    {
    }

    static string IModel.Name => "abelian";

    static bool IModel.CarriesSurplus => false;
}

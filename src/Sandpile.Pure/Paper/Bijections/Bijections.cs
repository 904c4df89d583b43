namespace Sandpile.Pure;

/// <summary>
/// The bijections of the abelian model. Ψ exists in both models, and is <see cref="Abelian.Psi"/> or
/// <see cref="Stochastic.Psi"/>. Each takes O(m+n) both ways and is written from its own definition,
/// so the laws between them could fail.
/// </summary>
/// <example><code><![CDATA[
/// SortedRecurrent<Abelian> c = SortedRecurrent<Abelian>.Parse("(0,2,2;2,2,3)");
/// Console.WriteLine((Bijections.Phi >> Bijections.Xi).To(c));   // H^EUH^NDH^E
/// ]]></code></example>
public static partial class Bijections
{
    // Each has a file of its own, with both directions in a class that only that file sees. So a bijection
    // is built when it is first used, and its helpers' names are its own.
}

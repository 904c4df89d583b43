namespace Sandpile.Pure;

// The sources of the statistics beyond the paper, and what they share.
public static partial class Statistics
{
    private const string DukesLeBorgne = "Dukes and Le Borgne, arXiv:1208.0024";
    private const string AvalEtAl = "Aval et al., arXiv:1301.4803";
    private const string DelestEtAl = "Delest, Dubernard and Dutour, Parallelogram polyominoes and corners (1995)";
    private const string Deutsch = "Deutsch, Dyck path enumeration (1999)";

    /// <inheritdoc cref="Abelian.Delay"/>
    public static Statistic<SortedRecurrent<Abelian>> Delay { get; } =
        Statistic.Create("delay", (SortedRecurrent<Abelian> c) => Abelian.Delay(c), DukesLeBorgne);

    /// <summary>The number of pairs i &lt; j whose entries are related.</summary>
    private static long Pairs(ImmutableArray<int> word, Func<int, int, bool> related) =>
        word.SelectMany((earlier, i) => word.Skip(i + 1).Where(later => related(earlier, later))).LongCount();
}

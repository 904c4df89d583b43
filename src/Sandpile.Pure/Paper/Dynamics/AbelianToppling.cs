using LanguageExt;

namespace Sandpile.Pure;

public sealed partial class Abelian
{
    /// <summary>Topples one vertex, if it is unstable.</summary>
    public static Either<Violation, Toppling> Topple(Configuration configuration, Vertex vertex) =>
        Toppling.CheckCanTopple(configuration, vertex).OrElse(() => SendToAll(configuration, vertex));

    /// <summary>
    /// The model itself (Section 1, Figure 1), lazily: while some vertex is unstable, choose one, and send a grain
    /// to each of its neighbours. The order defaults to <see cref="TopplingOrder.First"/>.
    /// </summary>
    public static IEnumerable<Toppling> Trace(Configuration configuration, TopplingOrder? order = null)
    {
        Configuration now = configuration;
        while (!now.IsStable)
        {
            Toppling toppling = SendToAll(now, (order ?? TopplingOrder.First).Next(now));
            yield return toppling;
            now = toppling.After;
        }
    }

    /// <summary>The end of every trace, in O(m+n) whatever the number of grains.</summary>
    public static Stabilisation Stabilise(Configuration configuration) =>
        AbelianKernel.Topple(configuration, mayUntopple: false);

    /// <summary>The one recurrent configuration that topplings and untopplings lead to, in O(m+n).</summary>
    public static Recurrent<Abelian> RecurrentEquivalent(Configuration configuration) =>
        new(AbelianKernel.Topple(configuration, mayUntopple: true).Configuration);

    private static Toppling SendToAll(Configuration c, Vertex vertex) =>
        new(c, vertex, sent: [.. Enumerable.Repeat(true, c.Degree(vertex))]);
}

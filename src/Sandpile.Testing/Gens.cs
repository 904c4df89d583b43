using CsCheck;
using static Sandpile.Pure.Bijections;

namespace Sandpile.Testing;

/// <summary>
/// Generators of valid values with m and n up to <c>maxSide</c>. They favour the edges (m = 0, n = 1, level 0,
/// the top level), and shrink to small sizes. For uniform members, use <see cref="Members"/>.
/// </summary>
public static class Gens
{
    private const int Side = 30;

    /// <summary>Uniform members of any family, your own included.</summary>
    public static Gen<T> Members<T>(Family<T> family, int maxSide = Side) => new SizedGen<T>(maxSide, (m, n) => family.Sample(m, n));

    /// <summary>Configurations in which a vertex holds less than <paramref name="maxLoad"/> times its degree. Most are unstable.</summary>
    public static Gen<Configuration> Configuration(int maxSide = Side, int maxLoad = 3) => new SizedGen<Configuration>(maxSide, (m, n) =>
        from load in Rand.Below(maxLoad)
        from c in Samplers.Stable(m, n, sorted: false)
        from laps in Rand.Tuple(m + n, load + 1)
        from pile in Rand.From(Pure.Configuration.Of(
            [.. c.Top.Select((height, i) => height + ((long)laps[i] * n))],
            [.. c.Bottom.Select((height, j) => height + (laps[m + j] * (m + 1L)))]))
        select pile);

    /// <summary>Stable configurations: uniform ones, recurrent ones of both models, and barely non-recurrent ones.</summary>
    public static Gen<StableConfiguration> Stable(int maxSide = Side) => new SizedGen<StableConfiguration>(maxSide, (m, n) => Rand.Below(4).Bind(kind => kind switch
    {
        0 => EdgeCases.Recurrent<Abelian>(m, n),
        1 => EdgeCases.Recurrent<Stochastic>(m, n),
        2 when m > 0 => EdgeCases.BarelyNonRecurrent(m, n),
        _ => Samplers.Stable(m, n, sorted: false),
    }));

    /// <summary>Stable configurations that are recurrent in neither model, and would be in both with one more grain.</summary>
    public static Gen<StableConfiguration> BarelyNonRecurrent(int maxSide = Side) => new SizedGen<StableConfiguration>(maxSide, EdgeCases.BarelyNonRecurrent, leastM: 1);

    /// <summary>Recurrent configurations of a model.</summary>
    public static Gen<Recurrent<TModel>> Recurrent<TModel>(int maxSide = Side)
        where TModel : IModel => new SizedGen<Recurrent<TModel>>(maxSide, (m, n) => EdgeCases.Recurrent<TModel>(m, n).Select(c => new Recurrent<TModel>(c)));

    /// <summary>Sorted recurrent configurations of a model.</summary>
    public static Gen<SortedRecurrent<TModel>> SortedRecurrent<TModel>(int maxSide = Side)
        where TModel : IModel => Recurrent<TModel>(maxSide).Select(c => c.Sorted());

    /// <summary>Elements of sandpile groups, of mixed sizes.</summary>
    public static Gen<GroupElement> GroupElement(int maxSide = Side) => Recurrent<Abelian>(maxSide).Select(c => Pure.GroupElement.Of(c));

    /// <summary>Ferrers diagrams, empty rows included.</summary>
    public static Gen<FerrersDiagram> FerrersDiagram(int maxSide = Side) => Members(Families.FerrersDiagramsAtMost, maxSide);

    /// <summary>Ferrers pairs of a model.</summary>
    public static Gen<FerrersPair<TModel>> FerrersPair<TModel>(int maxSide = Side)
        where TModel : IModel => SortedRecurrent<TModel>(maxSide).Select(Psi<TModel>.Map.To);

    /// <summary>Labelled Ferrers pairs of a model.</summary>
    public static Gen<LabelledFerrersPair<TModel>> LabelledFerrersPair<TModel>(int maxSide = Side)
        where TModel : IModel => Recurrent<TModel>(maxSide).Select(LabelledPsi<TModel>.Map.To);

    /// <summary>Parallelogram polyominoes.</summary>
    public static Gen<Polyomino> Polyomino(int maxSide = Side) => SortedRecurrent<Abelian>(maxSide).Select(Phi.To);

    /// <summary>Labelled Motzkin paths.</summary>
    public static Gen<MotzkinPath> MotzkinPath(int maxSide = Side) => SortedRecurrent<Abelian>(maxSide).Select(Direct.To);

    /// <summary>Dyck words.</summary>
    public static Gen<DyckWord> DyckWord(int maxSide = Side) => MotzkinPath(maxSide).Select(Dyck.To);

    /// <summary>Probabilities with denominators up to 12, among them 1/2 and 1.</summary>
    public static Gen<Probability> Probability() =>
        Gen.Int[1, 12].Select(Gen.Int[1, 12], (a, b) => Pure.Probability.Of(Math.Min(a, b), Math.Max(a, b)).OrThrow());
}

using CsCheck;

namespace Sandpile.Testing;

/// <summary>
/// Generators of valid values with m and n up to <c>maxSide</c>. They favour the edges (m = 0, n = 1, level 0,
/// the top level), and shrink to small sizes. None calls a bijection, so they can test one in either direction.
/// For uniform members, use <see cref="Members"/>.
/// </summary>
public static class Gens
{
    private const int Side = 30;
    private const int LargestDenominator = 12;

    /// <summary>Generates uniform members of any family, your own included.</summary>
    /// <remarks>A family of your own needs <c>SampledBy</c> for a size that would take seconds to list.</remarks>
    public static Gen<T> Members<T>(Family<T> family, int maxSide = Side) => new SizedGen<T>(
        maxSide,
        (m, n) => family.Rules.HasEstimate(m, n) ? family.Sample(m, n) : new QuickSampling().Member(family, m, n));

    /// <summary>
    /// Configurations in which a vertex holds less than <paramref name="maxLoad"/> times its degree. Most are unstable.
    /// </summary>
    public static Gen<Configuration> Configuration(int maxSide = Side, int maxLoad = 3) =>
        new SizedGen<Configuration>(maxSide, (m, n) => EdgeCases.Loaded(m, n, maxLoad));

    /// <summary>Generates stable piles: uniform, recurrent in either model, and barely non-recurrent.</summary>
    public static Gen<StableConfiguration> Stable(int maxSide = Side) =>
        new SizedGen<StableConfiguration>(maxSide, EdgeCases.Stable);

    /// <summary>Generates stable piles that are recurrent in neither model, but in both with a grain more.</summary>
    public static Gen<StableConfiguration> BarelyNonRecurrent(int maxSide = Side) =>
        new SizedGen<StableConfiguration>(maxSide, EdgeCases.BarelyNonRecurrent, leastM: 1);

    /// <summary>Generates recurrent configurations of a model.</summary>
    public static Gen<Recurrent<TModel>> Recurrent<TModel>(int maxSide = Side)
        where TModel : IModel => new SizedGen<Recurrent<TModel>>(
            maxSide,
            (m, n) => EdgeCases.Recurrent<TModel>(m, n).Select(c => new Recurrent<TModel>(c)));

    /// <summary>Generates sorted recurrent configurations of a model.</summary>
    public static Gen<SortedRecurrent<TModel>> SortedRecurrent<TModel>(int maxSide = Side)
        where TModel : IModel => Recurrent<TModel>(maxSide).Select(c => c.Sorted());

    /// <summary>Generates elements of sandpile groups, of mixed sizes.</summary>
    public static Gen<GroupElement> GroupElement(int maxSide = Side) =>
        Recurrent<Abelian>(maxSide).Select(c => Pure.GroupElement.Of(c));

    /// <summary>Generates Ferrers diagrams, empty rows included.</summary>
    public static Gen<FerrersDiagram> FerrersDiagram(int maxSide = Side) =>
        Members(Families.FerrersDiagramsAtMost, maxSide);

    /// <summary>Generates Ferrers pairs of a model.</summary>
    public static Gen<FerrersPair<TModel>> FerrersPair<TModel>(int maxSide = Side)
        where TModel : IModel => SortedRecurrent<TModel>(maxSide).Select(DirectShapes.Pair);

    /// <summary>Generates labelled Ferrers pairs of a model.</summary>
    public static Gen<LabelledFerrersPair<TModel>> LabelledFerrersPair<TModel>(int maxSide = Side)
        where TModel : IModel => Recurrent<TModel>(maxSide).Select(DirectShapes.LabelledPair);

    /// <summary>Generates parallelogram polyominoes.</summary>
    public static Gen<Polyomino> Polyomino(int maxSide = Side) =>
        SortedRecurrent<Abelian>(maxSide).Select(DirectShapes.Polyomino);

    /// <summary>Generates labelled Motzkin paths.</summary>
    public static Gen<MotzkinPath> MotzkinPath(int maxSide = Side) =>
        SortedRecurrent<Abelian>(maxSide).Select(DirectShapes.MotzkinPath);

    /// <summary>Generates Dyck words.</summary>
    public static Gen<DyckWord> DyckWord(int maxSide = Side) => MotzkinPath(maxSide).Select(DirectShapes.DyckWord);

    /// <summary>Generates probabilities with denominators up to 12, among them 1/2 and 1.</summary>
    public static Gen<Probability> Probability()
    {
        Gen<int> part = Gen.Int[1, LargestDenominator];
        return part.Select(part, (a, b) => Pure.Probability.Of(Math.Min(a, b), Math.Max(a, b)).OrThrow());
    }
}

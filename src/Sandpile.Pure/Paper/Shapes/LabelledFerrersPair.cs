using System.Runtime.CompilerServices;
using LanguageExt;

namespace Sandpile.Pure;

/// <summary>
/// A Ferrers pair with the columns of the first diagram and the rows of the second labelled, so that
/// labels rise along equal columns and equal rows (Remark 3.5). <c>default</c> is <c>(F(0)[],F(0)[1])</c>.
/// </summary>
public readonly partial record struct LabelledFerrersPair<TModel> : IOrdered<LabelledFerrersPair<TModel>>
    where TModel : IModel
{
    private static readonly ImmutableArray<int> One = [1];
    private readonly ImmutableArray<int> columnLabels;
    private readonly ImmutableArray<int> rowLabels;

    internal LabelledFerrersPair(
        FerrersPair<TModel> pair,
        ImmutableArray<int> columnLabels,
        ImmutableArray<int> rowLabels)
    {
        Pair = pair;
        this.columnLabels = columnLabels;
        this.rowLabels = rowLabels;
    }

    /// <summary>The pair without its labels.</summary>
    public FerrersPair<TModel> Pair { get; }

    /// <summary>The labels 1 to m of the first diagram's columns, from left to right.</summary>
    public ImmutableArray<int> ColumnLabels => columnLabels.Or([]);

    /// <summary>The labels 1 to n of the second diagram's rows, from the bottom up.</summary>
    public ImmutableArray<int> RowLabels => rowLabels.Or(One);

    /// <inheritdoc cref="FerrersPair{TModel}.M"/>
    public int M => Pair.M;

    /// <inheritdoc cref="FerrersPair{TModel}.N"/>
    public int N => Pair.N;

    /// <summary>The pair with a copy of these labels, if they are a labelling of it.</summary>
    public static Either<Violation, LabelledFerrersPair<TModel>> Of(
        FerrersPair<TModel> pair,
        ReadOnlySpan<int> columnLabels,
        ReadOnlySpan<int> rowLabels)
    {
        LabelledFerrersPair<TModel> copy = new(pair, [.. columnLabels], [.. rowLabels]);
        return LabelChecks.Pair(copy).OrElse(() => copy);
    }

    /// <summary>The pair with the labels in any two sequences, if they are a labelling of it.</summary>
    [OverloadResolutionPriority(-1)]
    public static Either<Violation, LabelledFerrersPair<TModel>> Of(
        FerrersPair<TModel> pair,
        IEnumerable<int> columnLabels,
        IEnumerable<int> rowLabels) => Of(pair, columnLabels.ToArray(), rowLabels.ToArray());

    /// <summary>Orders by m + n, then by m, then by pair, by column labels and by row labels.</summary>
    public int CompareTo(LabelledFerrersPair<TModel> other) =>
        Pair.CompareTo(other.Pair).Then(ColumnLabels, other.ColumnLabels).Then(RowLabels, other.RowLabels);

    /// <inheritdoc/>
    public bool Equals(LabelledFerrersPair<TModel> other) =>
        Pair == other.Pair && ColumnLabels.SameAs(other.ColumnLabels) && RowLabels.SameAs(other.RowLabels);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Pair, Content.Hash(ColumnLabels, RowLabels));
}

using LanguageExt;

namespace Sandpile.Pure;

/// <summary>
/// Two diagrams of n rows, the first with m columns and the second with at most m, such that the model's
/// moves lead from the first to the second: compatible for <see cref="Stochastic"/> (Theorem 3.2),
/// strongly compatible for <see cref="Abelian"/> (Theorem 4.4). <c>default</c> is <c>(F(0),F(0))</c>.
/// </summary>
/// <example><code><![CDATA[
/// FerrersPair<Abelian> pair = Abelian.Psi.To(SortedRecurrent<Abelian>.Parse("(0,2,2;2,2,3)"));
/// Console.WriteLine(pair);   // (F(1,1,3),F(2,2,3))
/// ]]></code></example>
public readonly partial record struct FerrersPair<TModel> : IOrdered<FerrersPair<TModel>>
    where TModel : IModel
{
    internal FerrersPair(FerrersDiagram first, FerrersDiagram second)
    {
        First = first;
        Second = second;
    }

    /// <summary>The diagram that the moves start from: F(k).</summary>
    public FerrersDiagram First { get; }

    /// <summary>The diagram that the moves end at: that of the bottom heights.</summary>
    public FerrersDiagram Second { get; }

    /// <summary>The number of columns of the first diagram.</summary>
    public int M => First.Columns;

    /// <summary>The number of rows.</summary>
    public int N => First.Rows.Length;

    /// <summary>The pair, if it meets the model's condition.</summary>
    public static Either<Violation, FerrersPair<TModel>> Of(FerrersDiagram first, FerrersDiagram second) =>
        FerrersChecks.Pair<TModel>(first, second).OrElse(() => new FerrersPair<TModel>(first, second));

    /// <summary>A legal sequence from the first diagram to the second, lazily: Shifts first, then Adds.</summary>
    /// <remarks>
    /// This is the proof of Theorem 3.2. The lowest row that is too long gives a cell to the nearest row
    /// below it that is too short. When none is too long, the short rows are filled from the top down.
    /// </remarks>
    public IEnumerable<Move> Moves()
    {
        int[] lacking = [.. Second.Rows.Zip(First.Rows, (wanted, held) => wanted - held)];
        Stack<int> tooShort = new();
        for (int row = 0; row < lacking.Length; row++)
        {
            if (lacking[row] > 0)
                tooShort.Push(row);
            for (; lacking[row] < 0; lacking[row]++)
            {
                int below = tooShort.Peek();
                yield return Move.Shift(row + 1, below + 1);
                lacking[below]--;
                if (lacking[below] == 0)
                    tooShort.Pop();
            }
        }
        foreach (int row in tooShort)
        {
            for (int cell = 0; cell < lacking[row]; cell++)
                yield return Move.Add(row + 1);
        }
    }

    /// <summary>Orders by m + n, then by m, then by first and then by second diagram.</summary>
    public int CompareTo(FerrersPair<TModel> other) =>
        First.CompareTo(other.First).Then(Second.Rows, other.Second.Rows);
}

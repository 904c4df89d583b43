using LanguageExt;

namespace Sandpile.Pure;

/// <summary>
/// The graph of Ferrers diagrams and the model's legal moves (Figures 4 and 6). The stochastic one has
/// the diagrams with at most m columns and at least m cells; the abelian one, those with m columns.
/// </summary>
public sealed partial class FerrersDag<TModel>
    where TModel : IModel
{
    private readonly ILookup<FerrersDiagram, FerrersEdge> edgesFrom;

    private FerrersDag(int m, int n)
    {
        M = m;
        N = n;
        RowSet rows = new(n, m, Sorted: true)
        {
            MinSum = m,
            Floor = (prefix, _) => !TModel.CarriesSurplus && prefix.Length == n - 1 ? m : 0,
        };
        Vertices = [.. rows.Select(row => new FerrersDiagram(row)).OrderBy(diagram => diagram.Area)];
        Edges = [.. Vertices.SelectMany(LegalMoves, (diagram, move) => new FerrersEdge(diagram, move))];
        edgesFrom = Edges.ToLookup(edge => edge.From);
    }

    /// <summary>The most columns that a diagram has.</summary>
    public int M { get; }

    /// <summary>The number of rows of each diagram.</summary>
    public int N { get; }

    /// <summary>The diagrams by area and then by rows, so that every edge points forward.</summary>
    public ImmutableArray<FerrersDiagram> Vertices { get; }

    /// <summary>The legal moves between the diagrams.</summary>
    public ImmutableArray<FerrersEdge> Edges { get; }

    /// <summary>F(0,…,0,m), which reaches every vertex.</summary>
    public FerrersDiagram Source => Vertices[0];

    /// <summary>F(m,…,m), which every vertex reaches.</summary>
    public FerrersDiagram Sink => Vertices[^1];

    /// <summary>The graph for a size, if it fits the budget.</summary>
    public static Either<Violation, FerrersDag<TModel>> Of(int m, int n, Budget budget = default) =>
        DagCost.Check<TModel>(m, n, budget).OrElse(() => new FerrersDag<TModel>(m, n));

    /// <summary>Every directed path between two vertices, lazily. There is none if either is not a vertex.</summary>
    public IEnumerable<ImmutableArray<FerrersEdge>> Paths(FerrersDiagram from, FerrersDiagram to)
    {
        Stack<(FerrersDiagram End, ImmutableStack<FerrersEdge> Trail)> open = new();
        if (Vertices.Contains(from) && Vertices.Contains(to))
            open.Push((from, []));
        while (open.TryPop(out (FerrersDiagram End, ImmutableStack<FerrersEdge> Trail) path))
        {
            if (path.End == to)
                yield return [.. path.Trail.Reverse()];
            IEnumerable<FerrersEdge> onwards = edgesFrom[path.End].Where(edge => edge.To.Reaches<TModel>(to));
            foreach (FerrersEdge edge in onwards.Reverse())
                open.Push((edge.To, path.Trail.Push(edge)));
        }
    }

    // Only a row shorter than the one above can gain a cell, and only one longer than the one below can lose one.
    private IEnumerable<Move> LegalMoves(FerrersDiagram diagram)
    {
        ImmutableArray<int> rows = diagram.Rows;
        int[] gainers = [.. Enumerable.Range(1, N).Where(row => rows[row - 1] < (row == N ? M : rows[row]))];
        IEnumerable<Move> shifts =
            from to in gainers
            where TModel.CarriesSurplus
            from source in Enumerable.Range(to + 1, N - to)
            where rows[source - 1] - rows[source - 2] >= (source == to + 1 ? 2 : 1)
            select Move.Shift(source, to);
        return shifts.Concat(gainers.Select(Move.Add));
    }
}

namespace Sandpile.Pure;

/// <summary>
/// Whether a configuration is recurrent, with evidence that can be checked by hand. It is one of
/// <see cref="Unstable"/>, <see cref="Forbidden"/>, <see cref="Burns"/> and <see cref="Reaches"/>.
/// </summary>
public abstract partial class Verdict : IEquatable<Verdict>
{
    private const int MostListed = 16;

    private Verdict()
    {
    }

    /// <summary>Whether the answer is yes.</summary>
    public bool IsRecurrent => this is Burns or Reaches;

    /// <summary>Whether two verdicts have the same answer and the same evidence.</summary>
    public static bool operator ==(Verdict? left, Verdict? right) => Equals(left, right);

    /// <summary>Whether two verdicts differ in answer or evidence.</summary>
    public static bool operator !=(Verdict? left, Verdict? right) => !Equals(left, right);

    /// <summary>Whether the other verdict has the same answer and the same evidence.</summary>
    public bool Equals(Verdict? other) => (this, other) switch
    {
        (Unstable a, Unstable b) => a.Vertex == b.Vertex,
        (Forbidden a, Forbidden b) => a.Top.SameAs(b.Top) && a.Bottom.SameAs(b.Bottom),
        (Burns a, Burns b) => a.Order.SequenceEqual(b.Order),
        (Reaches a, Reaches b) => a.Pair == b.Pair,
        _ => false,
    };

    /// <inheritdoc/>
    public sealed override bool Equals(object? obj) => Equals(obj as Verdict);

    /// <inheritdoc/>
    public sealed override int GetHashCode() => this switch
    {
        Unstable unstable => unstable.Vertex.GetHashCode(),
        Forbidden forbidden => Content.Hash(forbidden.Top, forbidden.Bottom),
        Burns burns => burns.Order.Aggregate(0, HashCode.Combine),
        _ => ((Reaches)this).Pair.GetHashCode(),
    };

    /// <summary>The answer and the start of its evidence, in a line.</summary>
    public sealed override string ToString() => this switch
    {
        Unstable unstable => $"not recurrent: {unstable.Vertex} is unstable",
        Forbidden { Top: var top, Bottom: var bottom } =>
            $"not recurrent: top {Set(top)} and bottom {Set(bottom)} are a forbidden subconfiguration",
        Burns burns => $"recurrent: burns in the order {List(burns.Order.Select(ShortName), " ")}",
        Reaches { Moves: var moves } when moves.Any() =>
            $"recurrent: F(k) reaches F(bottom) by {List(moves, " ", MostListed / 2)}",
        _ => "recurrent: F(k) is F(bottom)",
    };

    private static string ShortName(Vertex vertex) => $"{(vertex.IsTop ? 't' : 'b')}{vertex.Number}";

    private static string Set(ImmutableArray<int> numbers) => $"{{{List(numbers, ",")}}}";

    private static string List<T>(IEnumerable<T> items, string separator, int most = MostListed) =>
        string.Join(separator, items.Take(most + 1).Select((item, i) => i < most ? $"{item}" : "…"));

    /// <summary>No: an unstable configuration is not recurrent.</summary>
    public sealed partial class Unstable : Verdict
    {
        internal Unstable(Vertex vertex) => Vertex = vertex;

        /// <summary>The first vertex that holds at least its degree.</summary>
        public Vertex Vertex { get; }
    }

    /// <summary>
    /// No: these vertices are a forbidden subconfiguration. In the stochastic model they hold fewer grains
    /// than there are edges between them (Theorem 2.1). In the abelian model each holds fewer grains than it
    /// has neighbours among them (Theorem 4.1).
    /// </summary>
    public sealed partial class Forbidden : Verdict
    {
        internal Forbidden(ImmutableArray<int> top, ImmutableArray<int> bottom)
        {
            Top = top;
            Bottom = bottom;
        }

        /// <summary>The top vertices, numbered from 1 in the order in which the heights were given.</summary>
        public ImmutableArray<int> Top { get; }

        /// <summary>The bottom vertices, numbered likewise.</summary>
        public ImmutableArray<int> Bottom { get; }
    }

    /// <summary>Yes, in the abelian model: Dhar's burning test passes.</summary>
    public sealed partial class Burns : Verdict
    {
        internal Burns(ImmutableArray<Vertex> order) => Order = order;

        /// <summary>Give each bottom vertex a grain. Then every vertex can topple once, in this order.</summary>
        public ImmutableArray<Vertex> Order { get; }
    }

    /// <summary>
    /// Yes, in the stochastic model: legal moves lead from F(k) to the diagram of the bottom heights (Theorem 3.2).
    /// </summary>
    public sealed partial class Reaches : Verdict
    {
        internal Reaches(FerrersPair<Stochastic> pair) => Pair = pair;

        /// <summary>The two diagrams.</summary>
        public FerrersPair<Stochastic> Pair { get; }

        /// <summary>The moves, lazily: there can be about m·n of them.</summary>
        public IEnumerable<Move> Moves => Pair.Moves();
    }
}

using System.Runtime.CompilerServices;
using LanguageExt;

namespace Sandpile.Pure;

/// <summary>
/// Grains on the complete bipartite graph with m top vertices beside the sink and n bottom vertices.
/// <c>default</c> is <c>(;0)</c>.
/// </summary>
/// <example><code><![CDATA[
/// Configuration pile = Configuration.Parse("(2,1;0,2)");
/// Console.WriteLine(pile.IsStable);                           // False
/// Console.WriteLine(Abelian.Stabilise(pile).Configuration);   // (1,0;2,1)
/// ]]></code></example>
public readonly partial record struct Configuration : IOrdered<Configuration>
{
    private static readonly ImmutableArray<long> Zero = [0];
    private readonly ImmutableArray<long> top;
    private readonly ImmutableArray<long> bottom;

    internal Configuration(ImmutableArray<long> top, ImmutableArray<long> bottom)
    {
        this.top = top;
        this.bottom = bottom;
    }

    /// <summary>The heights of the top vertices, without the sink.</summary>
    public ImmutableArray<long> Top => top.Or([]);

    /// <summary>The heights of the bottom vertices.</summary>
    public ImmutableArray<long> Bottom => bottom.Or(Zero);

    /// <summary>The number of top vertices, without the sink.</summary>
    public int M => Top.Length;

    /// <summary>The number of bottom vertices.</summary>
    public int N => Bottom.Length;

    /// <summary>The number of grains in all.</summary>
    public long Grains => Top.Total() + Bottom.Total();

    /// <summary>The number of grains less m·n (Equation 1). A recurrent one's is never negative.</summary>
    public long Level => Grains - ((long)M * N);

    /// <summary>Whether every vertex holds fewer grains than its degree.</summary>
    public bool IsStable => FirstUnstable is null;

    /// <summary>Whether neither side ever decreases.</summary>
    public bool IsSorted => Counting.FirstDescent(Top.AsSpan()) < 0 && Counting.FirstDescent(Bottom.AsSpan()) < 0;

    internal Vertex? FirstUnstable =>
        Top.AsSpan().IndexOfAnyExceptInRange(0, N - 1) is int i and >= 0 ? Vertex.Top(i + 1)
        : Bottom.AsSpan().IndexOfAnyExceptInRange(0, M) is int j and >= 0 ? Vertex.Bottom(j + 1)
        : null;

    /// <summary>A configuration with a copy of these heights.</summary>
    public static Either<Violation, Configuration> Of(ReadOnlySpan<long> top, ReadOnlySpan<long> bottom)
    {
        Configuration copy = new([.. top], [.. bottom]);
        return Check(copy.Top.AsSpan(), copy.Bottom.AsSpan()) is { } violation ? violation : copy;
    }

    /// <summary>A configuration with the heights in any two sequences.</summary>
    [OverloadResolutionPriority(-1)]
    public static Either<Violation, Configuration> Of(IEnumerable<long> top, IEnumerable<long> bottom) =>
        Of(top.ToArray(), bottom.ToArray());

    /// <summary>A configuration with the heights in any two sequences of <c>int</c>.</summary>
    [OverloadResolutionPriority(-2)]
    public static Either<Violation, Configuration> Of(IEnumerable<int> top, IEnumerable<int> bottom) =>
        Of(top.Select(Convert.ToInt64), bottom.Select(Convert.ToInt64));

    /// <summary>Each side in rising order. Sorting forgets the order, so it is not an Iso.</summary>
    public Configuration Sorted() => new(Top.Sort(), Bottom.Sort());

    /// <summary>The configuration with one more grain on a vertex.</summary>
    public Either<Violation, Configuration> AddGrain(Vertex vertex) =>
        (CheckHas(vertex) ?? CheckRoomOn(vertex)) is { } violation ? violation : WithGrain(vertex);

    /// <summary>Orders by m + n, then by m, then by top and then by bottom.</summary>
    public int CompareTo(Configuration other) => Ordering
        .BySize((M, N), (other.M, other.N))
        .Then(Top, other.Top)
        .Then(Bottom, other.Bottom);

    /// <inheritdoc/>
    public bool Equals(Configuration other) => Top.SameAs(other.Top) && Bottom.SameAs(other.Bottom);

    /// <inheritdoc/>
    public override int GetHashCode() => Content.Hash(Top, Bottom);

    internal long Height(Vertex vertex) => (vertex.IsTop ? Top : Bottom)[vertex.Number - 1];

    internal int Degree(Vertex vertex) => vertex.IsTop ? N : M + 1;

    internal Configuration WithGrain(Vertex vertex) => vertex.IsTop
        ? new(Top.SetItem(vertex.Number - 1, Height(vertex) + 1), Bottom)
        : new(Top, Bottom.SetItem(vertex.Number - 1, Height(vertex) + 1));
}

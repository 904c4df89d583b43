namespace Sandpile.Pure;

/// <summary>What a <see cref="Specification{A, B}"/> asks of a bijection f.</summary>
internal sealed record Conditions<A, B>(Family<A> From, Family<B> Onto)
{
    /// <summary>For each of these, Those(f(x)) = These(x).</summary>
    public ImmutableArray<(Func<A, object?> These, Func<B, object?> Those)> Statistics { get; init; } = [];

    /// <summary>For each of these, f(G(x)) = H(f(x)).</summary>
    public ImmutableArray<(Iso<A, A> G, Iso<B, B> H)> Maps { get; init; } = [];

    /// <summary>Whether f(f(x)) = x. Then A and B are one type.</summary>
    public bool IsInvolutive { get; init; }

    public override string ToString()
    {
        string kind = IsInvolutive ? "an involution" : "a bijection";
        IEnumerable<string> carries = Statistics.Take(1).Select(_ => "carries the statistics");
        IEnumerable<string> intertwines = Maps.Select(pair => $"intertwines {pair.G} and {pair.H}");
        string clauses = string.Join(", and ", carries.Concat(intertwines.Order(StringComparer.Ordinal)));
        return $"{kind} from {From} onto {Onto}" + (clauses == "" ? "" : $" that {clauses}");
    }
}

namespace Sandpile.Pure;

/// <summary>Where a stabilisation ends, and how often each vertex toppled on the way.</summary>
public readonly partial record struct Stabilisation
{
    internal Stabilisation(StableConfiguration configuration, TopplingCounts topplings)
    {
        Configuration = configuration;
        Topplings = topplings;
    }

    /// <summary>The stable configuration.</summary>
    public StableConfiguration Configuration { get; }

    /// <summary>How often each vertex toppled.</summary>
    public TopplingCounts Topplings { get; }

    /// <summary>The end and the topplings, such as <c>(1,0;2,1) after topplings (1,1;0,1)</c>.</summary>
    public override string ToString() => $"{Configuration} after topplings {Topplings}";
}

/// <summary>The number of topplings of each vertex.</summary>
public readonly partial record struct TopplingCounts
{
    // The counts have a configuration's shape and equality, though their sum may pass its limit.
    private readonly Configuration counts;

    internal TopplingCounts(long[] top, long[] bottom) => counts = new(top.Freeze(), bottom.Freeze());

    private TopplingCounts(Configuration counts) => this.counts = counts;

    /// <summary>The counts of the top vertices.</summary>
    public ImmutableArray<long> Top => counts.Top;

    /// <summary>The counts of the bottom vertices.</summary>
    public ImmutableArray<long> Bottom => counts.Bottom;

    /// <summary>The size of the avalanche, which can pass 64 bits.</summary>
    public Int128 Total => Top.Aggregate((Int128)Bottom.Total(), (total, count) => total + count);

    /// <summary>The counts in the notation of a configuration.</summary>
    public override string ToString() => counts.ToString();

    internal static TopplingCounts None(Configuration c) => new(new long[c.M], new long[c.N]);

    internal TopplingCounts After(Toppling toppling) => new(counts.WithGrain(toppling.Vertex));
}

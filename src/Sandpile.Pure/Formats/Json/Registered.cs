using System.Text.Json.Serialization;

namespace Sandpile.Pure;

// Each value with a form in this folder names the converter, so that a caller need not.

[JsonConverter(typeof(NotationJsonConverter))]
public readonly partial record struct Vertex;

[JsonConverter(typeof(NotationJsonConverter))]
public readonly partial record struct TopplingCounts;

[JsonConverter(typeof(NotationJsonConverter))]
public readonly partial record struct Stabilisation;

[JsonConverter(typeof(NotationJsonConverter))]
public sealed partial record Toppling;

[JsonConverter(typeof(NotationJsonConverter))]
public readonly partial record struct ChainStep;

[JsonConverter(typeof(NotationJsonConverter))]
public readonly partial record struct GroupElement;

[JsonConverter(typeof(NotationJsonConverter))]
public readonly partial record struct SandpileGroup;

[JsonConverter(typeof(NotationJsonConverter))]
public readonly partial record struct Move;

[JsonConverter(typeof(NotationJsonConverter))]
public readonly partial record struct FerrersEdge;

[JsonConverter(typeof(NotationJsonConverter))]
public sealed partial class FerrersDag<TModel>;

[JsonConverter(typeof(NotationJsonConverter))]
public readonly partial record struct CoinScript;

[JsonConverter(typeof(NotationJsonConverter))]
public readonly partial record struct RandomSource;

[JsonConverter(typeof(NotationJsonConverter))]
public readonly partial record struct ChainMean;

[JsonConverter(typeof(NotationJsonConverter))]
public sealed partial record ChainSummary;

[JsonConverter(typeof(NotationJsonConverter))]
public sealed partial class Distribution<A>;

[JsonConverter(typeof(NotationJsonConverter))]
public sealed partial class NumericDistribution<A>;

[JsonConverter(typeof(NotationJsonConverter))]
public readonly partial record struct Budget;

[JsonConverter(typeof(NotationJsonConverter))]
public readonly partial record struct Shard;

[JsonConverter(typeof(NotationJsonConverter))]
public sealed partial record Report;

[JsonConverter(typeof(NotationJsonConverter))]
public sealed partial record Violation;

[JsonConverter(typeof(NotationJsonConverter))]
public readonly partial record struct Sides;

[JsonConverter(typeof(NotationJsonConverter))]
public sealed partial record Imbalance<S>;

[JsonConverter(typeof(NotationJsonConverter))]
public abstract partial class Verdict
{
    [JsonConverter(typeof(NotationJsonConverter))]
    public sealed partial class Unstable;

    [JsonConverter(typeof(NotationJsonConverter))]
    public sealed partial class Forbidden;

    [JsonConverter(typeof(NotationJsonConverter))]
    public sealed partial class Burns;

    [JsonConverter(typeof(NotationJsonConverter))]
    public sealed partial class Reaches;
}

[JsonConverter(typeof(NotationJsonConverter))]
public readonly partial record struct Probability;

[JsonConverter(typeof(NotationJsonConverter))]
public readonly partial record struct Divisor;

using System.Globalization;
using LanguageExt;

namespace Sandpile.Pure;

/// <summary>
/// A whole number of grains on each vertex, the sink included. A negative number is a debt. Two divisors are
/// equivalent if topplings lead from one to the other. <c>default</c> is <c>(;0)</c> with an empty sink.
/// </summary>
public readonly partial record struct Divisor
{
    // The heights have a configuration's shape and equality, though they may be negative.
    private readonly Configuration heights;

    internal Divisor(IEnumerable<long> top, IEnumerable<long> bottom, long sink)
    {
        heights = new([.. top], [.. bottom]);
        Sink = sink;
    }

    /// <inheritdoc cref="Configuration.Top"/>
    public ImmutableArray<long> Top => heights.Top;

    /// <inheritdoc cref="Configuration.Bottom"/>
    public ImmutableArray<long> Bottom => heights.Bottom;

    /// <summary>The grains on the sink.</summary>
    public long Sink { get; }

    /// <inheritdoc cref="Configuration.M"/>
    public int M => heights.M;

    /// <inheritdoc cref="Configuration.N"/>
    public int N => heights.N;

    /// <summary>The number of grains in all, which toppling keeps.</summary>
    public long Degree => heights.Grains + Sink;

    /// <summary>A configuration, with some grains on the sink.</summary>
    public static Either<Violation, Divisor> Of(Configuration configuration, long sink) =>
        Of(configuration.Top, configuration.Bottom, sink);

    /// <summary>The divisor with a copy of these heights, which may be negative.</summary>
    public static Either<Violation, Divisor> Of(IEnumerable<long> top, IEnumerable<long> bottom, long sink)
    {
        Divisor copy = new(top, bottom, sink);
        return (Limits.CheckSize(copy.M, copy.N) ?? copy.CheckGrains()).OrElse(() => copy);
    }

    /// <summary>The divisor as text, such as <c>(5,0;0,1,4) with -2 on the sink</c>.</summary>
    public override string ToString() => $"({Text(Top)};{Text(Bottom)}) with {Text([Sink])} on the sink";

    private static string Text(ImmutableArray<long> numbers) =>
        string.Join(',', numbers.Select(number => number.ToString(CultureInfo.InvariantCulture)));

    // Both bounds hold of the reduced divisor too, and keep every sum inside 64 bits.
    private Violation? CheckGrains()
    {
        Int128 offTheSink = Top.Concat(Bottom).Aggregate(Int128.Zero, (sum, height) => sum + Int128.Abs(height));
        if (offTheSink >= Limits.Grains)
            return TooLarge("heights", $"the grains and debts off the sink come to {offTheSink}");
        Int128 degree = (Int128)heights.Grains + Sink;
        return Int128.Abs(degree) < Limits.Grains ? null : TooLarge("sink", $"with the sink the degree is {degree}");
    }

    private static Violation TooLarge(string place, FormattableString amount) => Violation.Of(
        Condition.InRange,
        place,
        $"{FormattableString.Invariant(amount)}; its size must be below 2^62 = {Limits.Grains}");
}

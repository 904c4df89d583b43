using System.Diagnostics.CodeAnalysis;

namespace Sandpile.Facade;

/// <summary>The whole library in plain C#. Every method is safe to call from many threads at once.</summary>
/// <remarks>
/// Bad input, and a job over its <see cref="Budget"/>, throw a <see cref="ViolationException"/>: an argument
/// exception that carries the <see cref="Violation"/>. A method that returns a lazy sequence checks its
/// arguments at once.
/// </remarks>
/// <example><code><![CDATA[
/// int[] top = [0, 2, 2], bottom = [2, 2, 2];
/// Console.WriteLine(Sandpiles.IsRecurrent(top, bottom, Model.Stochastic));      // True
/// Console.WriteLine(Sandpiles.Count(3, 3, Model.Stochastic, sorted: true));   // 70
/// ]]></code></example>
public static partial class Sandpiles
{
    /// <summary>A configuration with a copy of these heights. The top leaves out the sink.</summary>
    public static Configuration Create(ReadOnlySpan<long> top, ReadOnlySpan<long> bottom) =>
        Configuration.Of(top, bottom).OrThrow();

    /// <inheritdoc cref="Create(ReadOnlySpan{long}, ReadOnlySpan{long})"/>
    public static Configuration Create(ReadOnlySpan<int> top, ReadOnlySpan<int> bottom) =>
        Create(Widen(top), Widen(bottom));

    /// <summary>A configuration with a copy of these heights, or the reason why there is none.</summary>
    public static bool TryCreate(
        ReadOnlySpan<long> top,
        ReadOnlySpan<long> bottom,
        out Configuration configuration,
        [NotNullWhen(false)] out Violation? violation) =>
        Configuration.Of(top, bottom).TryGet(out configuration, out violation);

    /// <summary>
    /// Whether the heights, in any order, are recurrent, in O(m+n) and with no allocation. Unstable heights
    /// are not. A negative height or an empty bottom throws.
    /// </summary>
    public static bool IsRecurrent(ReadOnlySpan<int> top, ReadOnlySpan<int> bottom, Model model = Model.Abelian)
    {
        Limits.CheckSize(top.Length, bottom.Length).Throw();
        if (BurningKernel.IsRecurrent(top, bottom, model.IsStochastic()))
            return true;
        CheckNotNegative(top, Vertex.Top).Throw(nameof(top));
        CheckNotNegative(bottom, Vertex.Bottom).Throw(nameof(bottom));
        return false;
    }

    /// <summary>Whether a configuration is recurrent, in O(m+n). An unstable one is not.</summary>
    public static bool IsRecurrent(Configuration configuration, Model model = Model.Abelian)
    {
        Func<StableConfiguration, bool> test = model.IsStochastic() ? Stochastic.IsRecurrent : Abelian.IsRecurrent;
        return configuration.IsStable && test(StableConfiguration.Trusted(configuration));
    }

    /// <summary>Whether a configuration is recurrent, with evidence that can be checked by hand.</summary>
    public static Verdict Explain(Configuration configuration, Model model = Model.Abelian) =>
        model.IsStochastic() ? Stochastic.Explain(configuration) : Abelian.Explain(configuration);

    /// <summary>The vector k of a stable configuration (Algorithm 1).</summary>
    public static ImmutableArray<int> K(Configuration configuration) =>
        StableConfiguration.Of(configuration).OrThrow().K();

    /// <summary>The delay of an abelian recurrent configuration: see <see cref="Abelian.Delay"/>.</summary>
    public static long Delay(Configuration configuration) => Abelian.Delay(Abelian.Recurrent(configuration).OrThrow());

    /// <summary>The sandpile group of a size. <see cref="GroupElement.Of"/> gives its elements.</summary>
    public static SandpileGroup Group(int m, int n) => SandpileGroup.Of(m, n).OrThrow();

    private static Violation? CheckNotNegative(ReadOnlySpan<int> heights, Func<int, Vertex> vertex)
    {
        int negative = heights.IndexOfAnyInRange(int.MinValue, -1);
        return negative < 0 ? null : Configuration.Negative(vertex(negative + 1), heights[negative]);
    }

    private static long[] Widen(ReadOnlySpan<int> heights) => [.. heights];
}

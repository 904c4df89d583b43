using System.Collections;
using System.Runtime.CompilerServices;
using static Sandpile.Pure.Bijections;

namespace Sandpile.Bench;

/// <summary>One pass over a job's inputs, and how many units (vertices, coins or objects) that is.</summary>
/// <param name="Run">The pass.</param>
/// <param name="Units">Its units.</param>
/// <param name="ResultBytes">For a bijection, the bytes in the arrays of its results.</param>
internal sealed record Pass(Action Run, double Units, double ResultBytes = 0);

/// <summary>What is timed. Each job is a function of the size m = n.</summary>
internal static class Jobs
{
    public static IReadOnlyList<(string Name, Func<int, Pass> At)> Isos { get; } =
    [
        .. BothWays("abelian Ψ", Abelian.Psi, Inputs.Sorted<Abelian>),
        .. BothWays("stochastic Ψ", Stochastic.Psi, Inputs.Sorted<Stochastic>),
        .. BothWays("abelian LabelledΨ", Abelian.LabelledPsi, Inputs.Unsorted<Abelian>),
        .. BothWays("stochastic LabelledΨ", Stochastic.LabelledPsi, Inputs.Unsorted<Stochastic>),
        .. BothWays("Φ", Phi, Inputs.Sorted<Abelian>),
        .. BothWays("Diff", Diff, Images(Abelian.Psi)),
        .. BothWays("Ξ", Xi, Images(Phi)),
        .. BothWays("Direct", Direct, Inputs.Sorted<Abelian>),
        .. BothWays("Dyck", Dyck, Images(Direct)),
        .. BothWays("HalfTurn", HalfTurn, Images(Phi)),
        .. BothWays("Transpose", Transpose, Images(Phi)),
    ];

    public static IReadOnlyList<(string Name, Func<int, Pass> At)> Linear { get; } =
    [
        ("IsRecurrent abelian", n => Each(Inputs.Recurrent(n), n, c => Sandpiles.IsRecurrent(c.Top, c.Bottom, Model.Abelian))),
        ("IsRecurrent stochastic", n => Each(Inputs.Recurrent(n), n, c => Sandpiles.IsRecurrent(c.Top, c.Bottom, Model.Stochastic))),
        ("Stabilise", n => Each(Inputs.Piles(n, 10 * n), n, Sandpiles.Stabilise)),
        ("group sum", n => Each([.. Inputs.Unsorted<Abelian>(n).Select(c => GroupElement.Of(c))], n, a => a + a)),
        .. Isos,
    ];

    public static IReadOnlyList<(string Name, Func<int, Pass> At)> All { get; } =
    [
        .. Linear,
        ("Stabilise 10^18", n => Each(Inputs.Piles(n, 1_000_000_000_000_000_000 / n), n, Sandpiles.Stabilise)),
        ("coins 1/2", n => Coins(n, 0.5)),
        ("coins 0.3", n => Coins(n, 0.3)),
        ("List abelian", n => List(n, Model.Abelian)),
        ("List stochastic", n => List(n, Model.Stochastic)),
    ];

    private static Pass Each<A, B>(A[] inputs, int n, Func<A, B> job)
    {
        StrongBox<B> last = new();
        return new(() => { foreach (A input in inputs) last.Value = job(input); }, 2.0 * n * inputs.Length);
    }

    private static Func<int, B[]> Images<B>(Iso<SortedRecurrent<Abelian>, B> iso) => n => [.. Inputs.Sorted<Abelian>(n).Select(iso.To)];

    private static (string, Func<int, Pass>)[] BothWays<A, B>(string name, Iso<A, B> iso, Func<int, A[]> inputs) =>
        [(name, n => Map(iso, inputs(n), n)), ($"{name}⁻¹", n => Map(iso.Inverse, [.. inputs(n).Select(iso.To)], n))];

    private static Pass Map<A, B>(Iso<A, B> iso, A[] inputs, int n) => Each(inputs, n, iso.To) with { ResultBytes = inputs.Length * Bytes(iso.To(inputs[0])) };

    private static double Bytes(object? value) => value switch
    {
        IReadOnlyList<int> numbers => sizeof(int) * numbers.Count,
        ICollection steps => steps.Count,
        null or int => 0,
        _ => Enumerable.Sum(value.GetType().GetFields(System.Reflection.BindingFlags.Instance | System.Reflection.BindingFlags.NonPublic), field => Bytes(field.GetValue(value))),
    };

    private static Pass Coins(int n, Probability p)
    {
        long[] heights = [.. Enumerable.Repeat(n + 1L, n)];
        TopplingCounts counts = Run().Topplings;
        return new(() => Run(), (counts.Top.Sum() * (double)n) + (counts.Bottom.Sum() * (n + 1.0)));

        Stabilisation Run() => Sandpiles.Stabilise(heights, heights, p, seed: 1);
    }

    private static Pass List(int n, Model model)
    {
        StrongBox<StableConfiguration> last = new();
        return new(() => { foreach (StableConfiguration c in Sandpiles.List(n, n, model, sorted: true)) last.Value = c; }, (double)Sandpiles.Count(n, n, model, sorted: true));
    }
}

using System.Runtime.CompilerServices;
using LanguageExt;

namespace Sandpile.Pure;

/// <summary>
/// A labelled Motzkin path: m+n-1 steps that start and end on the axis and never go below it
/// (Section 4.4). <c>default</c> is the empty word.
/// </summary>
/// <example><code><![CDATA[
/// MotzkinPath path = MotzkinPath.Of([MotzkinStep.Up, MotzkinStep.Down]).OrThrow();
/// Console.WriteLine(Bijections.Xi.From(path));   // NNEE|EENN
/// ]]></code></example>
public readonly partial record struct MotzkinPath : IOrdered<MotzkinPath>
{
    private readonly ImmutableArray<MotzkinStep> steps;

    internal MotzkinPath(IEnumerable<MotzkinStep> steps)
    {
        this.steps = [.. steps];
        M = MotzkinBits.UpsAndEasts(this.steps.AsSpan());
    }

    /// <summary>For a kernel, which hands over its array and knows m.</summary>
    internal MotzkinPath(MotzkinStep[] steps, int m)
    {
        this.steps = steps.Freeze();
        M = m;
    }

    /// <summary>The steps, from left to right.</summary>
    public ImmutableArray<MotzkinStep> Steps => steps.Or([]);

    /// <summary>The number of U and H^E steps.</summary>
    public int M { get; }

    /// <summary>One more than the number of U and H^N steps.</summary>
    public int N => Steps.Length + 1 - M;

    /// <summary>The area between the path and the axis. Its trapezia add up to the sum of the heights.</summary>
    public long Area => Heights().Total();

    /// <summary>The path with a copy of these steps, if it never goes below the axis and ends on it.</summary>
    public static Either<Violation, MotzkinPath> Of(params ReadOnlySpan<MotzkinStep> steps)
    {
        MotzkinPath copy = new([.. steps], MotzkinBits.UpsAndEasts(steps));
        return MotzkinChecks.Steps(copy).OrElse(() => copy);
    }

    /// <summary>The path with the steps in any sequence, if it never goes below the axis and ends on it.</summary>
    [OverloadResolutionPriority(-1)]
    public static Either<Violation, MotzkinPath> Of(IEnumerable<MotzkinStep> steps) => Of(steps.ToArray());

    /// <summary>The height at each of the m+n points of the path, the first and last being 0.</summary>
    public ImmutableArray<int> Heights() => MotzkinProfile.Heights.Of(this);

    /// <summary>Orders by m + n, then by m, then by steps, in the order D, H^N, H^E, U.</summary>
    public int CompareTo(MotzkinPath other) =>
        Ordering.BySize((M, N), (other.M, other.N)).Then(Steps, other.Steps);

    /// <inheritdoc/>
    public bool Equals(MotzkinPath other) => Steps.SameAs(other.Steps);

    /// <inheritdoc/>
    public override int GetHashCode() => Content.Hash(Steps);
}

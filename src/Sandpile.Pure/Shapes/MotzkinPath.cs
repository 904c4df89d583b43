using LanguageExt;

namespace Sandpile.Pure;

/// <summary>
/// A labelled Motzkin path: m+n-1 steps that start and end on the axis and never go below it
/// (Section 4.4). <c>default</c> is the empty word.
/// </summary>
public readonly partial record struct MotzkinPath
{
    private readonly ImmutableArray<MotzkinStep> steps;

    internal MotzkinPath(MotzkinStep[] steps, int m) => (this.steps, M) = (steps.Freeze(), m);

    /// <summary>The steps, from left to right.</summary>
    public ImmutableArray<MotzkinStep> Steps => steps.Or([]);

    /// <summary>The number of U and H^E steps.</summary>
    public int M { get; }

    /// <summary>One more than the number of U and H^N steps.</summary>
    public int N => Steps.Length + 1 - M;

    /// <summary>The area between the path and the axis. Its trapezia add up to the sum of the heights.</summary>
    public long Area => Heights().Total();

    /// <summary>The path with a copy of these steps, if it keeps off the underside of the axis and ends on it.</summary>
    public static Either<Violation, MotzkinPath> Of(params ReadOnlySpan<MotzkinStep> steps)
    {
        MotzkinStep[] copy = [.. steps];
        (int height, int m) = (0, 0);
        for (int i = 1; i <= copy.Length; i++)
        {
            if (copy[i - 1] > MotzkinStep.Up)
                return Violation.Of(Condition.InRange, $"step {i}", $"step {i} is none of U, D, H^N and H^E");
            if ((height += copy[i - 1].Rise()) < 0)
                return Violation.Of(Condition.Path, $"step {i}", $"the path goes below the axis at step {i}");
            m += copy[i - 1].UpOrEast();
        }
        MotzkinPath path = new(copy, m);
        return height > 0
            ? Violation.Of(Condition.Path, $"step {copy.Length}", $"the path ends at height {height}; it must end on the axis")
            : Limits.CheckSize(path.M, path.N).OrElse(() => path);
    }

    /// <summary>The height at each of the m+n points of the path, the first and last being 0.</summary>
    public ImmutableArray<int> Heights()
    {
        int[] heights = new int[Steps.Length + 1];
        for (int i = 1; i < heights.Length; i++)
            heights[i] = heights[i - 1] + Steps[i - 1].Rise();
        return heights.Freeze();
    }

    /// <inheritdoc/>
    public bool Equals(MotzkinPath other) => Steps.SameAs(other.Steps);

    /// <inheritdoc/>
    public override int GetHashCode() => Content.Hash(Steps);
}

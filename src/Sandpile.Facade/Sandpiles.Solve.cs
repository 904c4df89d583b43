namespace Sandpile.Facade;

public static partial class Sandpiles
{
    /// <summary>Decides whether a bijection meets a specification, and finds what all such bijections share.</summary>
    /// <param name="specification">What the bijection must do.</param>
    /// <param name="size">The largest m + n. Every size up to it is solved.</param>
    /// <param name="budget">A multiple of the default limit on time and memory.</param>
    /// <param name="progress">Is told the share of the objects that is done. It rises, and ends at 1.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="ViolationException">A map does not permute its family, or the budget is spent.</exception>
    public static Solutions<A, B> Solve<A, B>(
        Specification<A, B> specification,
        int size,
        Budget budget = default,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(specification);
        Action<double>? report = progress is null ? null : progress.Report;
        Solver<A, B> solver = new(specification.Conditions, size, budget.Until(cancellationToken), report);
        Solutions<A, B> solutions = solver.Run().OrThrow();
        progress?.Report(1);
        return solutions;
    }
}

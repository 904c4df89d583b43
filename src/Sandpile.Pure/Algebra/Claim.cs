using LanguageExt;

namespace Sandpile.Pure;

/// <summary>A statement about every size, ready to check: a law over a family, or a law about whole families.</summary>
public sealed class Claim
{
    /// <summary>About a minute's work.</summary>
    private const double MostCases = 1e8;
    private readonly Func<int, int, double> estimate;
    private readonly Func<int, int, IEnumerable<IEnumerable<Counterexample?>>> blocks;

    internal Claim(
        string name,
        Func<int, int, double> estimate,
        Func<int, int, IEnumerable<IEnumerable<Counterexample?>>> blocks,
        Func<int, int, Rand<Counterexample?>>? tryOne = null) => (Name, this.estimate, this.blocks, TryOne) = (name, estimate, blocks, tryOne);

    /// <summary>What the claim says.</summary>
    public string Name { get; }

    /// <summary>Checks one uniform case of a size, where the claim is about single cases.</summary>
    internal Func<int, int, Rand<Counterexample?>>? TryOne { get; }

    /// <summary>Checks every case of every size up to (m, n), the smallest sizes first, and stops at a counterexample.</summary>
    public Either<Violation, Report> CheckUpTo(int m, int n, Shard shard = default, Budget budget = default) =>
        Plan(m, n, shard, budget).Map(blank => Run(blank, budget));

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    /// <summary>A blank report on as many diagonals m + n as fit <paramref name="stopAt"/> cases, unless a shard of that is over the budget.</summary>
    internal Either<Violation, Report> Plan(int m, int n, Shard shard, Budget budget, double stopAt = double.PositiveInfinity)
    {
        if (Limits.CheckSize(m, n) is { } violation)
            return violation;
        (double cases, int reach) = (0, 0);
        for (; reach < m + n && cases < 1e30 && reach < 1e6; reach++)
        {
            double more = Diagonal(m, n, reach + 1).Sum(Effort);
            if (reach > 0 && !budget.Allows(cases + more, stopAt))
                return Blank(cases, reach);
            cases += more;
        }
        return Blank(reach < m + n ? double.PositiveInfinity : cases, m + n);

        Either<Violation, Report> Blank(double cases, int reach) =>
            budget.Check($"checking every size up to ({m},{n})", cases / shard.Count, MostCases, "cases a shard").OrElse(() => new Report(Name, m, n, reach, shard));
    }

    /// <summary>The estimate that <see cref="Plan"/> made, for a progress bar.</summary>
    internal double Estimate(Report blank) => Sizes(blank).Sum(size => estimate(size.M, size.N)) / blank.Shard.Count;

    internal Report Run(Report blank, Budget watched)
    {
        Report report = blank;
        foreach (Func<Report> block in Work(blank, watched))
        {
            if (!(report = report.Combine(block())).Holds)
                break;
        }
        return report;
    }

    /// <summary>The blocks of a blank report's shard, in order. Each can be run on its own, and the results combined.</summary>
    internal IEnumerable<Func<Report>> Work(Report blank, Budget watched)
    {
        long position = 0;
        IEnumerable<Func<Report>> all =
            from size in Sizes(blank)
            from block in blocks(size.M, size.N)
            let place = position++
            select (Func<Report>)(() => RunBlock(blank, block, place, watched));
        return blank.Shard.Deal(all);
    }

    private static IEnumerable<(int M, int N)> Sizes(Report blank) => Enumerable.Range(1, blank.Reach).SelectMany(sum => Diagonal(blank.M, blank.N, sum));

    private static IEnumerable<(int M, int N)> Diagonal(int m, int n, int sum) =>
        Enumerable.Range(Math.Max(0, sum - n), Math.Min(m, sum - 1) - Math.Max(0, sum - n) + 1).Select(i => (i, sum - i));

    // A long thin size has few cases, but each is slow.
    private double Effort((int M, int N) size) => Math.Max(1, estimate(size.M, size.N)) * Math.Max(1, (size.M + size.N) / 20.0);

    private static Report RunBlock(Report blank, IEnumerable<Counterexample?> block, long position, Budget watched)
    {
        long cases = 0;
        foreach (Counterexample? failure in block)
        {
            if (failure is not null)
                return blank with { Counterexample = failure, Position = position };
            if (++cases % 64 == 1)
                watched.Poll();
        }
        return blank with { Cases = cases };
    }
}

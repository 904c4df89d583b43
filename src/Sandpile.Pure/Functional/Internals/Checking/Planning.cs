using LanguageExt;

namespace Sandpile.Pure;

/// <summary>Decides, before any case is checked, how far a check goes and whether its budget allows that.</summary>
internal static class Planning
{
    /// <summary>About a minute's work.</summary>
    public const double MostCases = 1e8;

    public const string Unit = "cases a shard";

    /// <summary>A case with more vertices than this counts as several, since it takes that much longer.</summary>
    private const double VerticesInACase = 20;

    /// <summary>A long diagonal is estimated from about this many sizes for each doubling of its length.</summary>
    private const int SizesSampled = 64;

    /// <summary>A job on as many diagonals m + n as fit <paramref name="stopAt"/> cases.</summary>
    public static Either<Violation, Job> Plan(
        Claim claim, Scope asked, Shard shard, Budget budget, double stopAt = double.PositiveInfinity)
    {
        ClaimDomain domain = claim.Domain;
        Scope whole = domain.IsBySize && asked.Refusal is null ? Scope.UpTo(asked.Reach) : asked;
        if (whole.Refusal is { } violation)
            return violation;
        Scope scope = whole with { Reach = Reach(domain, whole, budget, stopAt) };
        double effort = ApproximateSum.Of(1, scope.Reach, sum => Effort(domain, scope, sum));
        double cases = ApproximateSum.Of(1, scope.Reach, sum => Cases(domain, scope, sum, least: 0));
        CheckBudget meter = new(budget, $"checking every size {whole}", shard.Count);
        Report blank = new(claim.Name, scope, shard) { Provenance = new(domain.Name, claim.Dealing, null) };
        return budget
            .Check(meter.Job + Note(cases, effort), effort / shard.Count, MostCases, Unit)
            .OrElse(() => new Job(claim, blank, meter, cases / shard.Count));
    }

    private static int Reach(ClaimDomain domain, Scope scope, Budget budget, double stopAt)
    {
        if (budget.Allows(double.PositiveInfinity, stopAt))
            return scope.Reach;
        int allowed = Enumerable
            .Range(1, scope.Reach)
            .Running(0.0, (earlier, sum) => earlier + Effort(domain, scope, sum))
            .Skip(1)
            .TakeWhile(effort => budget.Allows(effort, stopAt))
            .Count();
        return Math.Max(1, allowed);
    }

    private static double Effort(ClaimDomain domain, Scope scope, int sum) =>
        Cases(domain, scope, sum, least: 1) * Math.Max(1, sum / VerticesInACase);

    private static double Cases(ClaimDomain domain, Scope scope, int sum, int least)
    {
        int mostM = domain.IsBySize ? 0 : scope.MostM(sum);
        return ApproximateSum.Of(
            scope.LeastM(sum), mostM, m => Math.Max(least, domain.Estimate(m, sum - m)), SizesSampled);
    }

    private static string Note(double cases, double effort) =>
        cases is > 0 and <= Budget.Astronomical && effort > 2 * cases
            ? $" (about {Budget.Rough(cases)} cases, of which a long one counts as several)"
            : "";
}

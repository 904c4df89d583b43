using LanguageExt;

namespace Sandpile.Pure;

/// <summary>An entry of the catalogue, <see cref="Theorems.All"/>.</summary>
public sealed class Theorem
{
    private readonly double mostCases;

    /// <summary>A theorem with very many cases, or slow ones, stops at the sizes that fit its most cases.</summary>
    internal Theorem(string id, string source, Claim claim, double mostCases = double.PositiveInfinity)
    {
        Id = id;
        Source = source;
        Claim = claim;
        this.mostCases = mostCases;
    }

    /// <summary>A short name that never changes, such as <c>phi-factors</c>.</summary>
    public string Id { get; }

    /// <summary>Where it comes from, such as <c>Theorem 4.9</c>.</summary>
    public string Source { get; }

    /// <summary>What the theorem says, as a claim that can be checked.</summary>
    public Claim Claim { get; }

    /// <summary>
    /// Checks every case up to (m, n), but a costly theorem stops at the largest m + n that the budget
    /// allows. <see cref="Report.Reach"/> says where.
    /// </summary>
    public Either<Violation, Report> CheckUpTo(int m, int n, Shard shard = default, Budget budget = default) =>
        Plan(Scope.UpTo(m, n), shard, budget).Bind(job => job.Run());

    /// <summary>Checks every case with m + n at most <paramref name="size"/>; a costly theorem stops sooner.</summary>
    public Either<Violation, Report> CheckUpTo(int size, Shard shard = default, Budget budget = default) =>
        Plan(Scope.UpTo(size), shard, budget).Bind(job => job.Run());

    /// <summary>The id and the statement.</summary>
    public override string ToString() => $"{Id}: {Claim}";

    /// <summary>The id stands for the families too, so the report does not name them.</summary>
    internal Either<Violation, Job> Plan(Scope scope, Shard shard, Budget budget) =>
        from job in Planning.Plan(Claim, scope, shard, budget, mostCases)
        let provenance = job.Blank.Provenance with { Family = null }
        select job with { Blank = job.Blank with { Id = Id, Provenance = provenance } };
}

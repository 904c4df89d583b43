using LanguageExt;

namespace Sandpile.Pure;

/// <summary>An entry of the catalogue, <see cref="Theorems.All"/>.</summary>
public sealed class Theorem
{
    private readonly double mostCases;

    /// <summary>A theorem with far more cases than the rest, or far slower ones, stops at the sizes that fit <paramref name="mostCases"/>.</summary>
    internal Theorem(string id, string source, Claim claim, double mostCases = double.PositiveInfinity) =>
        (Id, Source, Claim, this.mostCases) = (id, source, claim, mostCases);

    /// <summary>A short name that never changes, such as <c>phi-factors</c>.</summary>
    public string Id { get; }

    /// <summary>Where it comes from, such as <c>Theorem 4.9</c>.</summary>
    public string Source { get; }

    /// <summary>What it says.</summary>
    public Claim Claim { get; }

    /// <summary>
    /// Like <see cref="Claim.CheckUpTo"/>, but a costly theorem stops at the largest m + n that the budget
    /// allows. <see cref="Report.Reach"/> says where.
    /// </summary>
    public Either<Violation, Report> CheckUpTo(int m, int n, Shard shard = default, Budget budget = default) =>
        Plan(m, n, shard, budget).Map(blank => Claim.Run(blank, budget));

    /// <summary>The id and the statement.</summary>
    public override string ToString() => $"{Id}: {Claim}";

    internal Either<Violation, Report> Plan(int m, int n, Shard shard, Budget budget) =>
        Claim.Plan(m, n, shard, budget, mostCases).Map(blank => blank with { Id = Id });
}

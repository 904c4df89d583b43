using LanguageExt;

namespace Sandpile.Pure;

/// <summary>A statement about every size: a law over a family, or a law about whole families.</summary>
/// <example><code><![CDATA[
/// Claim claim = Law.RoundTrip(Bijections.Xi).Over(Families.Polyominoes);
/// Report report = claim.CheckUpTo(size: 6).OrThrow();
/// Console.WriteLine($"{report.Holds} on {report.Cases} cases");   // True on 196 cases
/// ]]></code></example>
public sealed class Claim
{
    internal Claim(string name, ClaimDomain domain, Func<int, int, CheckBudget, IEnumerable<Block>> blocks)
    {
        Name = name;
        Domain = domain;
        Blocks = blocks;
    }

    /// <summary>What the claim says.</summary>
    public string Name { get; }

    /// <summary>The families that it is about.</summary>
    internal ClaimDomain Domain { get; }

    /// <summary>The cases of a size (m, n), in blocks that can be checked apart.</summary>
    internal Func<int, int, CheckBudget, IEnumerable<Block>> Blocks { get; }

    /// <summary>Checks one uniform case of a size, where the claim is about single cases.</summary>
    internal Func<int, int, Sampling, Rand<Counterexample?>>? TryOne { get; init; }

    /// <summary>The version of the way in which its cases are cut into blocks. Shards of two do not merge.</summary>
    internal int Dealing { get; init; } = 1;

    /// <summary>Checks every case of every size up to (m, n), smallest first, and stops at a counterexample.</summary>
    public Either<Violation, Report> CheckUpTo(int m, int n, Shard shard = default, Budget budget = default) =>
        Planning.Plan(this, Scope.UpTo(m, n), shard, budget).Bind(job => job.Run());

    /// <summary>Checks every case with m + n at most <paramref name="size"/>, smallest first.</summary>
    public Either<Violation, Report> CheckUpTo(int size, Shard shard = default, Budget budget = default) =>
        Planning.Plan(this, Scope.UpTo(size), shard, budget).Bind(job => job.Run());

    /// <summary>The name of the claim.</summary>
    public override string ToString() => Name;
}

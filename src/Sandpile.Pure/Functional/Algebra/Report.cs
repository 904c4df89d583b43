namespace Sandpile.Pure;

/// <summary>The outcome of an exhaustive check.</summary>
public sealed partial record Report
{
    internal Report(string claim, Scope scope, Shard shard)
    {
        Id = claim;
        Statement = claim;
        Scope = scope;
        Shard = shard;
    }

    /// <summary>The theorem's id; for a claim outside the catalogue, its name.</summary>
    public string Id { get; internal init; }

    /// <summary>What the claim says.</summary>
    public string Statement { get; }

    /// <summary>The largest m asked for. In a check by size, that is the size less one.</summary>
    public int M => Scope.M;

    /// <summary>The largest n asked for. In a check by size, that is the size.</summary>
    public int N => Scope.N;

    /// <summary>The largest m + n in the check. A costly theorem stops short of what was asked.</summary>
    public int Reach => Scope.Reach;

    /// <summary>The part of the cases that was checked.</summary>
    public Shard Shard { get; internal init; }

    /// <summary>The number of cases on which the claim holds; 0 if there is a counterexample.</summary>
    public long Cases { get; internal init; }

    /// <summary>The first counterexample, by m + n, then by m, then in the family's order; or null.</summary>
    public Counterexample? Counterexample { get; internal init; }

    /// <summary>Whether there was no counterexample.</summary>
    public bool Holds => Counterexample is null;

    internal Scope Scope { get; }

    /// <summary>The place of the counterexample's block among all blocks, by which shards agree on the first.</summary>
    internal long Position { get; init; }

    internal Provenance Provenance { get; init; } = new(null, 1, null);

    private (string, string, Scope, Shard, long, Counterexample?) Identity =>
        (Id, Statement, Scope, Shard, Cases, Counterexample);

    /// <inheritdoc/>
    public bool Equals(Report? other) => Identity == other?.Identity;

    /// <inheritdoc/>
    public override int GetHashCode() => Identity.GetHashCode();

    /// <summary>One line that says what was checked, and how it went.</summary>
    public override string ToString() =>
        !Holds ? $"{Statement}: fails {Counterexample}"
        : Shard.Count > 1 ? $"{Statement}: holds for shard {Shard} of the sizes {Scope}, {Cases} cases"
        : Cases == 0 ? $"{Statement}: there is no case to check in the sizes {Scope}"
        : $"{Statement}: proved for all sizes {Scope}, {Cases} cases";
}

/// <summary>What two shards must share for their reports to add up to a whole.</summary>
/// <param name="Family">The families of a claim outside the catalogue.</param>
/// <param name="Dealing">The version of the way in which the cases are cut into blocks.</param>
/// <param name="Listing">A digest of the listing, if the caller's code had a hand in it.</param>
internal sealed record Provenance(string? Family, int Dealing, string? Listing);

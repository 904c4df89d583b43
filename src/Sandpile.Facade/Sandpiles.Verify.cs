namespace Sandpile.Facade;

public static partial class Sandpiles
{
    /// <summary>
    /// Checks a claim on every case of every size up to (m, n), on all cores unless <paramref name="threads"/> says otherwise.
    /// The report is the same on any number of threads. The claim's functions must be safe to call from several at once.
    /// </summary>
    public static Report Verify(
        Claim claim, int m, int n, Shard shard = default, Budget budget = default, int? threads = null, IProgress<VerifyProgress>? progress = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(claim);
        return new ParallelCheck([(claim, claim.Plan(m, n, shard, budget).OrThrow())], progress).Run(threads, cancellationToken)[0];
    }

    /// <summary>The same for theorems of the catalogue, such as <see cref="Theorems.All"/>: a report for each, in order.</summary>
    public static ImmutableArray<Report> Verify(
        IEnumerable<Theorem> theorems, int m, int n, Shard shard = default, Budget budget = default, int? threads = null, IProgress<VerifyProgress>? progress = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(theorems);
        return new ParallelCheck([.. theorems.Select(theorem => (theorem.Claim, theorem.Plan(m, n, shard, budget).OrThrow()))], progress).Run(threads, cancellationToken);
    }

    /// <summary>The reports of one run, whole or a shard, as JSON Lines.</summary>
    public static IEnumerable<string> ToJsonLines(IEnumerable<Report> reports)
    {
        ArgumentNullException.ThrowIfNull(reports);
        return ReportLine.Of([.. reports]).Select(line => line.ToJson());
    }

    /// <summary>The reports on a whole job, from the JSON Lines of all its shards in any order.</summary>
    /// <exception cref="ViolationException">A line is not a report, or a shard is missing, doubled, cut short or from another job.</exception>
    public static ImmutableArray<Report> Merge(IEnumerable<string> jsonLines)
    {
        ArgumentNullException.ThrowIfNull(jsonLines);
        return ShardMerge.Of([.. jsonLines.Where(line => !string.IsNullOrWhiteSpace(line)).Select(ReportLine.Parse)]);
    }
}

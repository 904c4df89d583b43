namespace Sandpile.Facade;

public static partial class Sandpiles
{
    /// <summary>
    /// Checks a claim on every case of every size up to (m, n), on all cores unless told otherwise. The report is
    /// the same on any number of threads. The claim's functions must be safe to call from several at once.
    /// </summary>
    public static Report Verify(
        Claim claim,
        int m,
        int n,
        Shard shard = default,
        Budget budget = default,
        int? threads = null,
        IProgress<VerifyProgress>? progress = null,
        CancellationToken cancellationToken = default) =>
        VerifyWithin(claim, Scope.UpTo(m, n), shard, budget, threads, progress, cancellationToken);

    /// <summary>Checks a claim in parallel, on every case with m + n at most <paramref name="size"/>.</summary>
    public static Report Verify(
        Claim claim,
        int size,
        Shard shard = default,
        Budget budget = default,
        int? threads = null,
        IProgress<VerifyProgress>? progress = null,
        CancellationToken cancellationToken = default) =>
        VerifyWithin(claim, Scope.UpTo(size), shard, budget, threads, progress, cancellationToken);

    /// <summary>Checks some of <see cref="Theorems.All"/> up to (m, n), and gives a report for each.</summary>
    public static ImmutableArray<Report> Verify(
        IEnumerable<Theorem> theorems,
        int m,
        int n,
        Shard shard = default,
        Budget budget = default,
        int? threads = null,
        IProgress<VerifyProgress>? progress = null,
        CancellationToken cancellationToken = default) => CatalogueRun
            .UpTo(theorems, m, n, shard, budget.Until(cancellationToken))
            .Run(threads, progress, cancellationToken);

    /// <summary>Checks some theorems on every case with m + n at most <paramref name="size"/>.</summary>
    public static ImmutableArray<Report> Verify(
        IEnumerable<Theorem> theorems,
        int size,
        Shard shard = default,
        Budget budget = default,
        int? threads = null,
        IProgress<VerifyProgress>? progress = null,
        CancellationToken cancellationToken = default) => CatalogueRun
            .UpTo(theorems, size, shard, budget.Until(cancellationToken))
            .Run(threads, progress, cancellationToken);

    /// <summary>The reports of one run, whole or a shard, as JSON Lines.</summary>
    public static IEnumerable<string> ToJsonLines(IEnumerable<Report> reports)
    {
        ArgumentNullException.ThrowIfNull(reports);
        Report[] run = [.. reports];
        string job = ReportLine.JobOf(run);
        return run.Select((report, i) => ReportLine.Of(report, job, i + 1, run.Length).ToJson());
    }

    /// <summary>The reports on a whole job, from the JSON Lines of all its shards in any order.</summary>
    /// <exception cref="ViolationException">
    /// A line is not a report, or a shard is missing, doubled, cut short or from another job.
    /// </exception>
    public static ImmutableArray<Report> Merge(IEnumerable<string> jsonLines)
    {
        ArgumentNullException.ThrowIfNull(jsonLines);
        return ShardMerge.Of([.. jsonLines.Where(line => !string.IsNullOrWhiteSpace(line)).Select(ReportLine.Parse)]);
    }

    private static Report VerifyWithin(
        Claim claim,
        Scope scope,
        Shard shard,
        Budget budget,
        int? threads,
        IProgress<VerifyProgress>? progress,
        CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(claim);
        Job job = Planning.Plan(claim, scope, shard, budget.Until(cancellationToken)).OrThrow();
        return new ParallelCheck([job], progress).Run(threads, cancellationToken)[0];
    }
}

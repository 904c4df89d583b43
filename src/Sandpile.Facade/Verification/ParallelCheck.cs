using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace Sandpile.Facade;

/// <summary>Runs the blocks of several claims as one stream of work, so that no core waits at the end of a claim.</summary>
/// <remarks>
/// Blocks are handed out in order, and a claim hands out no more once it has failed. So every block before
/// the first failure is run, and combining keeps the earliest: the threads' timing cannot change a report.
/// </remarks>
internal sealed class ParallelCheck((Claim Claim, Report Blank)[] jobs, IProgress<VerifyProgress>? progress)
{
    private const int MillisecondsBetweenReports = 50;
    private readonly Report[] reports = [.. jobs.Select(job => job.Blank)];
    private readonly double estimate = jobs.Sum(job => job.Claim.Estimate(job.Blank));
    private readonly Lock gate = new();
    private long cases;
    private long nextReportAt;

    public ImmutableArray<Report> Run(int? threads, CancellationToken cancellationToken)
    {
        Limits.CheckRange("the number of threads", threads ?? 1, 1, int.MaxValue).Throw(nameof(threads));
        ParallelOptions options = new() { MaxDegreeOfParallelism = threads ?? Environment.ProcessorCount, CancellationToken = cancellationToken };
        IEnumerable<(int Job, Func<Report> Block)> work = Blocks(default(Budget).Until(cancellationToken));
        try
        {
            Parallel.ForEach(Partitioner.Create(work, EnumerablePartitionerOptions.NoBuffering), options, item => Record(item.Job, item.Block()));
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
        progress?.Report(new(reports.LastOrDefault()?.Id ?? "", cases, 1));
        return [.. reports];
    }

    private IEnumerable<(int, Func<Report>)> Blocks(Budget watched) =>
        from job in Enumerable.Range(0, jobs.Length)
        from block in jobs[job].Claim.Work(jobs[job].Blank, watched).TakeWhile(_ => Volatile.Read(ref reports[job]).Holds)
        select (job, block);

    private void Record(int job, Report part)
    {
        lock (gate)
        {
            reports[job] = reports[job].Combine(part);
            cases += part.Cases;
            if (progress is null || Environment.TickCount64 < nextReportAt)
                return;
            nextReportAt = Environment.TickCount64 + MillisecondsBetweenReports;
            progress.Report(new(part.Id, cases, estimate > 0 ? Math.Min(cases / estimate, 0.99) : 0));
        }
    }
}

using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace Sandpile.Facade;

/// <summary>Runs the blocks of several jobs as one stream of work, so that no core waits at the end of a job.</summary>
/// <remarks>
/// Blocks are handed out in order, and a job hands out no more once it has failed or been refused. So every block
/// before that is run, and the soFar keeps the earliest: the threads' timing cannot change a report.
/// </remarks>
internal sealed class ParallelCheck(ImmutableArray<Job> jobs, IProgress<VerifyProgress>? progress)
{
    private const int MillisecondsBetweenReports = 50;
    private const double NearlyDone = 0.99;

    private readonly CheckProgress[] parts = new CheckProgress[jobs.Length];

    /// <summary>For each job, its blocks that are running, and one more while it is being dealt.</summary>
    private readonly int[] open = [.. jobs.Select(_ => 1)];
    private readonly List<Report> reports = [];
    private readonly double estimate = jobs.Sum(job => job.Estimate);
    private readonly Lock gate = new();
    private long cases;
    private long nextReportAt;

    /// <summary>Is given each report, in order, as soon as it and all before it are complete.</summary>
    public Action<Report>? Finished { get; init; }

    public ImmutableArray<Report> Run(int? threads, CancellationToken cancellationToken)
    {
        Limits.CheckRange("the number of threads", threads ?? 1, 1, int.MaxValue).Throw(nameof(threads));
        ParallelOptions options = new()
        {
            MaxDegreeOfParallelism = threads ?? Environment.ProcessorCount,
            CancellationToken = cancellationToken,
        };
        try
        {
            var work = Partitioner.Create(Blocks(), EnumerablePartitionerOptions.NoBuffering);
            Parallel.ForEach(work, options, item => Record(item.Job, item.Block()));
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
        progress?.Report(new(reports.LastOrDefault()?.Id ?? "", cases, 1));
        return [.. reports];
    }

    private IEnumerable<(int Job, Func<CheckProgress> Block)> Blocks()
    {
        for (int job = 0; job < jobs.Length; job++)
        {
            foreach (Func<CheckProgress> block in jobs[job].Blocks())
            {
                if (!TryOpen(job))
                    break;
                yield return (job, block);
            }
            Record(job, default);
        }
    }

    private bool TryOpen(int job)
    {
        lock (gate)
        {
            if (parts[job].IsClosed)
                return false;
            open[job]++;
            return true;
        }
    }

    private void Record(int job, CheckProgress part)
    {
        lock (gate)
        {
            parts[job] = parts[job].Add(part);
            cases += part.Cases;
            open[job]--;
            while (reports.Count < jobs.Length && open[reports.Count] == 0)
                Finish(reports.Count);
            ShowProgress(job);
        }
    }

    private void Finish(int job)
    {
        Report report = jobs[job].Finish(parts[job]).OrThrow();
        reports.Add(report);
        Finished?.Invoke(report);
    }

    private void ShowProgress(int job)
    {
        if (progress is null || Environment.TickCount64 < nextReportAt)
            return;
        nextReportAt = Environment.TickCount64 + MillisecondsBetweenReports;
        double fraction = estimate > 0 ? Math.Min(cases / estimate, NearlyDone) : 0;
        progress.Report(new(jobs[job].Blank.Id, cases, fraction));
    }
}

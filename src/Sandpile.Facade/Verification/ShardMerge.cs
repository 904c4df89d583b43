namespace Sandpile.Facade;

/// <summary>Joins the shards of one job. It goes by the reports alone, so it does not matter what the catalogue holds today.</summary>
internal static class ShardMerge
{
    public static ImmutableArray<Report> Of(ReportLine[] lines)
    {
        (lines.Length == 0 ? Incomplete($"there are no reports to merge") : CheckOneJob(lines) ?? CheckEachOnce(lines)).Throw();
        return [.. lines.GroupBy(line => line.Index).OrderBy(law => law.Key).Select(law => law.Select(line => line.ToReport()).Aggregate((a, b) => a.Combine(b)))];
    }

    private static Violation? CheckOneJob(ReportLine[] lines)
    {
        ReportLine first = lines[0];
        Dictionary<int, ReportLine> firstOfLaw = lines.DistinctBy(line => line.Index).ToDictionary(line => line.Index);
        return lines.FirstOrDefault(line => (line.Job, line.Shards, line.Laws) != (first.Job, first.Shards, first.Laws) || Plan(line) != Plan(firstOfLaw[line.Index])) is { } stranger
            ? Incomplete($"the reports are from different jobs: {Describe(first)}, and {Describe(stranger)}")
            : null;
    }

    private static Violation? CheckEachOnce(ReportLine[] lines)
    {
        (int shards, int laws) = (lines[0].Shards, lines[0].Laws);
        ILookup<int, ReportLine> byShard = lines.ToLookup(line => line.Shard);
        if (byShard.FirstOrDefault(shard => shard.DistinctBy(line => line.Index).Count() < shard.Count()) is { } doubled)
            return Incomplete($"shard {doubled.Key}/{shards} is doubled: it was given more than once");
        if (byShard.Count < shards)
        {
            string missing = string.Join(", ", Enumerable.Range(1, shards).Where(shard => !byShard.Contains(shard)).Take(10).Select(shard => $"{shard}/{shards}"));
            return shards - byShard.Count == 1 ? Incomplete($"shard {missing} is missing") : Incomplete($"{shards - byShard.Count} shards are missing, starting with {missing}");
        }
        return byShard.FirstOrDefault(shard => shard.Count() < laws) is { } cut
            ? Incomplete($"shard {cut.Key}/{shards} is cut short: it has {cut.Count()} of its {laws} laws, and the rest are missing")
            : null;
    }

    private static (string, int, int, int) Plan(ReportLine line) => (line.Law, line.M, line.N, line.Reach);

    private static string Describe(ReportLine line) => $"shard {line.Shard}/{line.Shards} of job {line.Job} ({line.Laws} laws up to ({line.M},{line.N}))";

    private static Violation Incomplete(FormattableString cause) => Violation.Of(Condition.CompleteJob, "reports", cause);
}

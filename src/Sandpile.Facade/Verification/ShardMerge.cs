namespace Sandpile.Facade;

/// <summary>Joins the shards of one job. It goes by the reports alone, whatever the catalogue holds today.</summary>
internal static class ShardMerge
{
    private const int MostNamed = 10;

    public static ImmutableArray<Report> Of(ReportLine[] lines)
    {
        if (lines.Length == 0)
            Incomplete($"there are no reports to merge").Throw();
        ReportLine[][] laws = [.. lines.GroupBy(line => line.Index).OrderBy(law => law.Key).Select(Enumerable.ToArray)];
        CheckOneJob(lines, laws).Throw();
        CheckEachOnce(lines).Throw();
        foreach (ReportLine[] law in laws)
            (CheckOneFamily(law) ?? CheckOneListing(law)).Throw();
        return [.. laws.Select(Join)];
    }

    private static Report Join(ReportLine[] law)
    {
        ReportLine first = law[0];
        IEnumerable<CheckProgress> parts =
            law.Select(line => new CheckProgress(line.Cases, line.Block, line.Counterexample));
        CheckProgress progress = parts.Aggregate((a, b) => a.Add(b));
        return new(first.Statement, new(first.M, first.N, first.Reach), default)
        {
            Id = first.Law,
            Cases = progress.Cases,
            Counterexample = progress.Failure,
            Position = progress.Position,
            Provenance = new(first.Family, 1, null),
        };
    }

    private static Violation? CheckOneJob(ReportLine[] lines, ReportLine[][] laws)
    {
        ReportLine first = lines[0];
        ReportLine? stranger = lines.FirstOrDefault(line => JobOf(line) != JobOf(first))
            ?? laws.SelectMany(law => law.Where(line => PlanOf(line) != PlanOf(law[0]))).FirstOrDefault();
        return stranger is null
            ? null
            : Incomplete($"the reports are from different jobs: {Describe(first)}, and {Describe(stranger)}");
    }

    private static Violation? CheckEachOnce(ReportLine[] lines)
    {
        int shards = lines[0].Shards;
        int laws = lines[0].Laws;
        ILookup<int, ReportLine> byShard = lines.ToLookup(line => line.Shard);
        if (byShard.FirstOrDefault(shard => shard.DistinctBy(line => line.Index).Count() < shard.Count()) is { } twice)
            return Incomplete($"shard {twice.Key}/{shards} is doubled: it was given more than once");
        if (byShard.Count < shards)
            return Missing(Enumerable.Range(1, shards).Where(shard => !byShard.Contains(shard)), byShard.Count, shards);
        return byShard.FirstOrDefault(shard => shard.Count() < laws) is { } cut
            ? Incomplete($"shard {cut.Key}/{shards} is cut short: it has {cut.Count()} of its {laws} laws")
            : null;
    }

    // A report of release 1.0.0 names no family.
    private static Violation? CheckOneFamily(ReportLine[] law) =>
        law.Select(line => line.Family).OfType<string>().Distinct().ToArray() is [string one, string other, ..]
            ? Incomplete($"the reports are from different jobs: one is over the {one}, and another over the {other}")
            : null;

    // A counterexample stands whatever the others listed, but a proof needs the same listing in every shard.
    private static Violation? CheckOneListing(ReportLine[] law)
    {
        if (law.Any(line => !line.Holds) || law.FirstOrDefault(line => line.Listing != law[0].Listing) is not { } other)
            return null;
        string shards = $"shards {law[0].Shard} and {other.Shard} of '{other.Law}'";
        const string Advice = "every shard must list the same members in the same order, so sort what comes from a set";
        return Incomplete($"the listings differ between {shards}, as in different jobs; {Advice}");
    }

    private static Violation Missing(IEnumerable<int> missing, int present, int shards)
    {
        string names = string.Join(", ", missing.Take(MostNamed).Select(shard => $"{shard}/{shards}"));
        return shards - present == 1
            ? Incomplete($"shard {names} is missing")
            : Incomplete($"{shards - present} shards are missing, starting with {names}");
    }

    private static (string, int, int) JobOf(ReportLine line) => (line.Job, line.Shards, line.Laws);

    private static (string, int, int, int) PlanOf(ReportLine line) => (line.Law, line.M, line.N, line.Reach);

    private static string Describe(ReportLine line) =>
        $"shard {line.Shard}/{line.Shards} of job {line.Job} ({line.Laws} laws up to ({line.M},{line.N}))";

    private static Violation Incomplete(FormattableString why) => Violation.Of(Condition.CompleteJob, "reports", why);
}

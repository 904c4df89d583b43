using System.Collections.Immutable;
using System.CommandLine;

namespace Sandpile.Cli;

internal static class VerifyCommand
{
    public static Verb Verb => new(
        "verify",
        "Check each law on every object of every size up to (M, N).",
        [
            "sandpile verify 6 6",
            "sandpile verify --size 14 --law phi-factors",
            "sandpile verify 7 7 --shard 1/4 --json > shard-1.jsonl",
            "sandpile verify --merge shard-*.jsonl",
        ],
        [
            .. Options.Size(ArgumentArity.ZeroOrOne),
            Options.Value("--size", "S", "In place of M N: every case with m + n <= S."),
            new Option<string[]>("--law")
            {
                HelpName = "NAME",
                Description = "Only these laws, with commas or the option repeated. `verify 1 1` lists them all.",
            },
            Options.Value("--shard", "I/K", "Only part I, from 1, of K."),
            Options.Values("--merge", "FILE", "Join the --json reports of all the shards of a job."),
            Options.Value("--threads", "T", "The default is one for each core."),
            Options.Json,
            Options.Budget,
        ],
        Run);

    private static Status Run(Call call)
    {
        call.Excludes("--size", "M");
        ImmutableArray<Report> reports = call.Has("--merge") ? Merge(call) : Check(call);
        return reports.All(report => report.Holds) ? Status.Done : Status.No;
    }

    private static ImmutableArray<Report> Check(Call call)
    {
        Theorem[] laws = LawsOf(call);
        Shard shard = ShardOf(call.Text("--shard"));
        int? threads = (int?)call.Number("--threads", 1, int.MaxValue);
        CatalogueRun run = SizeOf(call) is int size
            ? CatalogueRun.UpTo(laws, size, shard, call.Budget)
            : CatalogueRun.UpTo(laws, call.M, call.N, shard, call.Budget);
        ReportTable table = new(call, laws.Select(law => law.Id));

        // On a screen the rows are their own progress, and a bar would be drawn over them.
        if (!call.Terminal.OutIsScreen)
            return ProgressBar.During(call, "verifying", show => run.Stream(threads, new ShareDone(show), table.Print));
        if (laws.Length > 1)
            return run.Stream(threads, progress: null, table.Print);
        return table.Print(
            ProgressBar.During(call, "verifying", show => run.Run(threads, new ShareDone(show), default)));
    }

    private static ImmutableArray<Report> Merge(Call call)
    {
        call.Excludes("--merge", "--shard", "--law");
        ImmutableArray<Report> reports = ShardMerge.Of([.. call.Texts("--merge").SelectMany(path => Read(call, path))]);
        Report first = reports[0];
        (int M, int N) asked =
            SizeOf(call) is int size ? (size - 1, size)
            : call.Has("M") ? (call.M, call.N)
            : (first.M, first.N);
        if (asked != (first.M, first.N))
            throw Call.Usage($"the reports are from another job: they go up to ({first.M},{first.N})");
        return new ReportTable(call, reports.Select(report => report.Id)).Print(reports);
    }

    private static IEnumerable<ReportLine> Read(Call call, string path) =>
        from line in Batch.Read(call, path)
        where !string.IsNullOrWhiteSpace(line.Text)
        select Parse(line, path == "-" ? "standard input" : path);

    private static ReportLine Parse(Line line, string source)
    {
        try
        {
            return ReportLine.Parse(line.Text);
        }
        catch (ViolationException refused)
        {
            throw Call.Usage($"{source}, line {line.Number}: {refused.Violation.Message}");
        }
    }

    private static int? SizeOf(Call call) => (int?)call.Number("--size", 1, int.MaxValue);

    private static Theorem[] LawsOf(Call call)
    {
        Theorem[] named =
        [
            .. from ids in call.Texts("--law")
               from id in ids.Split(',', StringSplitOptions.TrimEntries)
               select LawCalled(id),
        ];
        return [.. named.Length > 0 ? Theorems.All.Intersect(named) : Theorems.All];
    }

    private static Theorem LawCalled(string id)
    {
        if (Theorems.Find(id).TryGet(out Theorem? law, out _))
            return law;
        string hint = OptionCheck.Suggestion(id, [.. Theorems.All.Select(theorem => theorem.Id)]);
        throw Call.Usage($"there is no law '{id}' among those that `verify 1 1` lists{hint}");
    }

    private static Shard ShardOf(string? text) => text?.Split('/') switch
    {
        null => default,
        [string index, string count] when int.TryParse(index, out int i) && int.TryParse(count, out int k) =>
            Shard.Of(i, k).OrThrow(),
        _ => throw Call.Usage($"--shard is '{text}'; write I/K, such as 2/8"),
    };
}

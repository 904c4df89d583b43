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
            "sandpile verify 8 8 --law phi-factors",
            "sandpile verify 7 7 --shard 1/4 --json > shard-1.jsonl",
            "sandpile verify --merge shard-*.jsonl",
        ],
        [
            .. Options.Size(ArgumentArity.ZeroOrOne), new Option<string[]>("--law") { HelpName = "NAME", Description = "Only these laws, with commas or the option repeated. `verify 1 1` lists them all." },
            Options.Value("--shard", "I/K", "Only part I, from 1, of K."), Options.Values("--merge", "FILE", "Join the --json reports of all the shards of a job."),
            Options.Value("--threads", "T", "The default is one for each core."), Options.Json, Options.Budget,
        ],
        call => Print(call, call.Has("--merge") ? Merge(call) : Check(call)));

    private static ImmutableArray<Report> Check(Call call)
    {
        (int m, int n, Shard shard, int? threads) = (call.M, call.N, ShardOf(call.Text("--shard")), (int?)call.Number("--threads", 1, int.MaxValue));
        Theorem[] named = [.. call.Texts("--law").SelectMany(ids => ids.Split(',', StringSplitOptions.TrimEntries)).Select(id => Theorems.Find(id).OrThrow())];
        IEnumerable<Theorem> theorems = named.Length > 0 ? Theorems.All.Intersect(named) : Theorems.All;
        return ProgressBar.During(call, "verifying", report => Sandpiles.Verify(theorems, m, n, shard, call.Budget, threads, new Forward(report)));
    }

    private static ImmutableArray<Report> Merge(Call call)
    {
        call.Excludes("--merge", "--shard", "--law");
        ImmutableArray<Report> reports = Sandpiles.Merge(call.Texts("--merge").SelectMany(path => Batch.Read(call, path)).Select(line => line.Text));
        return !call.Has("M") || (call.M, call.N) == (reports[0].M, reports[0].N)
            ? reports
            : throw Call.Usage($"the reports are from another job: they go up to ({reports[0].M},{reports[0].N}), not ({call.M},{call.N})");
    }

    private static Shard ShardOf(string? text) => text?.Split('/') switch
    {
        null => default,
        [string index, string count] when int.TryParse(index, out int i) && int.TryParse(count, out int k) => Shard.Of(i, k).OrThrow(),
        _ => throw Call.Usage($"--shard is '{text}'; write I/K, such as 2/8"),
    };

    private static Status Print(Call call, ImmutableArray<Report> reports)
    {
        Table table = new(call, "law", "holds", "cases", "sizes", "statement");
        foreach (string line in call.Json ? Sandpiles.ToJsonLines(reports) : [])
            call.Out.WriteLine(line);
        foreach (Report report in call.Json ? [] : reports)
            table.Row(report.Id, report.Holds, report.Cases, Sizes(report), report.Statement);
        call.Terminal.Flush();
        foreach (Report failed in reports.Where(report => !report.Holds))
            call.Terminal.Complain($"{failed.Id} fails {failed.Counterexample}");
        return reports.All(report => report.Holds) ? Status.Done : Status.No;
    }

    private static string Sizes(Report report) =>
        (report.Shard.Count > 1 ? $"shard {report.Shard} of " : "") + (report.Reach < report.M + report.N ? $"only m+n <= {report.Reach}" : $"all to ({report.M},{report.N})");

    private sealed class Forward(Action<double> report) : IProgress<VerifyProgress>
    {
        public void Report(VerifyProgress value) => report(value.Fraction);
    }
}

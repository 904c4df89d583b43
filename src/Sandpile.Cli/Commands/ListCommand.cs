namespace Sandpile.Cli;

internal static class ListCommand
{
    public static Verb Verb => new(
        "list",
        "Every recurrent configuration of a size, one a line.",
        ["sandpile list 2 2", "sandpile list 3 3 --sorted --level 2 --to motzkin"],
        [.. Options.Size(), Options.Model, Options.Sorted, Options.Level, Options.To, Options.Json],
        Run);

    private static Status Run(Call call)
    {
        (int m, int n, bool sorted, long? level) = (call.M, call.N, call.Has("--sorted"), call.Number("--level"));
        IEnumerable<StableConfiguration> all = Sandpiles.List(m, n, call.Model, sorted, level);

        // Counting is quick at the sizes whose list has an end worth waiting for.
        double? total = call.Terminal.ErrorIsScreen && m + n <= 24 ? (double)Sandpiles.Count(m, n, call.Model, sorted, level) : null;
        ProgressBar.Over(call, "listing", all, total, prints: true, Images.Printer(call));
        return Status.Done;
    }
}

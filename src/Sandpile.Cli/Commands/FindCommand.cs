namespace Sandpile.Cli;

internal static class FindCommand
{
    private const int DefaultDepth = 5;

    public static Verb Verb => new(
        "find",
        "The shortest explanations of lines OBJECT => VALUE, by the atlas's maps and statistics.",
        ["sandpile find --file values.txt", "sandpile find --file images.txt --to dyck --depth 8"],
        [
            .. Options.PairInput,
            Options.Value("--to", "KIND", "The kind of the values, or number. By default their look decides."),
            Options.Value("--depth", "D", "The most maps on a route, apart from changes of kind. The default is 5."),
            Options.Flag("--sort", "Sort each configuration first."),
            Options.Json,
            Options.Budget,
        ],
        Run);

    private static Status Run(Call call)
    {
        int depth = (int)(call.Number("--depth", 0, int.MaxValue) ?? DefaultDepth);
        ValueTable table = new(call);
        return table.HasImages
            ? Answer(call, Question.WhichMap(table.Images()), depth)
            : Answer(call, Question.WhichStatistic(table.Numbers()), depth);
    }

    private static Status Answer<B>(Call call, Question<object, B> question, int depth)
    {
        Findings<object, B> findings = ProgressBar.During(
            call,
            "searching",
            report => Sandpiles.Find(question, Atlas.Standard, depth, call.Budget, new ShareDone(report)));
        Table table = new(call, "route", "statistic", "formula", "matched", "agreement");
        foreach (Match<object, B> match in findings.Answers.Concat(findings.Equidistributed))
        {
            string agreement = match is Answer<object, B> ? "equal" : "equidistributed";
            table.Row(match.Route.ToString(), match.Statistic, match.Formula, match.Matched, agreement);
        }
        Status status = findings.Answers.IsEmpty ? Status.No : Status.Done;
        if (findings.Remark is { } remark)
            call.Terminal.Fail(status, status == Status.Done ? $"warning: {remark}" : remark);
        return status;
    }
}

namespace Sandpile.Cli;

/// <summary>An object that has been read: what it stands for, how it was written, and its place, from 0.</summary>
internal sealed record Item(Configuration Configuration, Kind Kind, long Index)
{
    /// <summary>Its text, if nothing but the look of that gave its kind.</summary>
    public string? Unnamed { get; init; }
}

/// <summary>Answers the OBJECT of a command, or each line of its input. A bad line costs only itself.</summary>
internal static class Batch
{
    /// <summary>Answers each object. A violation from the answer means that the object lies outside its map.</summary>
    /// <param name="call">The run.</param>
    /// <param name="answer">Prints the answer for one object.</param>
    /// <param name="anyKind">If false, digits and nested lists are read as configurations.</param>
    /// <param name="otherwise">Answers text that is of no kind, if it can.</param>
    /// <param name="expected">The kind that a text is taken for, if it reads as one.</param>
    public static Status Each(
        Call call,
        Func<Item, Violation?> answer,
        bool anyKind = true,
        Func<string, bool>? otherwise = null,
        Kind? expected = null)
    {
        ItemReader reader = new(call, anyKind, expected);
        bool isArgument = call.Has("OBJECT");
        long index = 0;
        foreach (Line line in Lines(call))
        {
            try
            {
                Answer(line);
            }
            catch (ViolationException refusal)
            {
                call.Terminal.Fail(Status.Refused, Located(refusal.Violation, line));
            }
            index++;
        }
        return call.Terminal.Worst;

        void Answer(Line line)
        {
            if (!reader.TryRead(line, index, out Item? item, out string? cause))
            {
                if (line.Fault is not null || otherwise?.Invoke(line.Text) != true)
                    call.Terminal.Fail(Status.Refused, cause);
            }
            else if (answer(item) is { } outside)
                call.Terminal.Fail(Status.No, Located(outside, line));
        }

        string Located(Violation violation, Line line) =>
            isArgument ? violation.Message : $"line {line.Number}: {violation.Message}";
    }

    /// <summary>The lines <c>OBJECT => VALUE</c> of the input, or two columns. A line with no pair throws.</summary>
    /// <remarks>The command takes <see cref="Options.PairInput"/>.</remarks>
    public static IEnumerable<Pair> Pairs(Call call)
    {
        ColumnChoice choice = new(call.Text("--column"), WithValues: true, call.Text("--value"));
        IEnumerable<Line> lines = ObjectReader.Read(RawLines(call, call.Text("--file") ?? "-"), choice);
        return PairReader.Read(lines).Select(Pair.Of);
    }

    /// <summary>The lines of a file, or of standard input for <c>-</c>, without those that are comments.</summary>
    public static IEnumerable<Line> Read(Call call, string path) =>
        RawLines(call, path).Where(line => LineHeuristics.WithoutComment(line) is not null);

    /// <summary>Each line that is not blank, as it stands. Answers are written out before each wait for more.</summary>
    public static IEnumerable<Line> RawLines(Call call, string path)
    {
        if (Directory.Exists(path) && path != "-")
            throw Call.Usage($"cannot read '{path}': it is a folder");
        if (!File.Exists(path) && path != "-")
            throw Call.Usage($"cannot read '{path}': there is no such file");
        Stream opened = path == "-" ? call.Terminal.OpenInput() : OpenShared(path);
        using Stream stream = new WatchedStream(opened, call.Terminal.Flush);
        foreach (Line line in LineSplitter.Split(stream, call.Budget))
            yield return line;
    }

    /// <summary>The kind of a text, or null if it is ambiguous: parsing meets that again, and reports it.</summary>
    public static Kind? KindOf(string text, bool anyKind)
    {
        Kind? byLook = Notation.KindOf(text).TryGet(out Kind kind, out _) ? kind : null;
        return !anyKind && byLook is null or Kind.Dyck ? Kind.Configuration : byLook;
    }

    // A spreadsheet that has the file open holds it for writing.
    private static FileStream OpenShared(string path) => new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);

    private static IEnumerable<Line> Lines(Call call)
    {
        call.Excludes("OBJECT", "--file");
        ColumnChoice choice = new(call.Text("--column"));
        return call.Text("OBJECT") switch
        {
            null or "-" => ObjectReader.Read(RawLines(call, call.Text("--file") ?? "-"), choice),
            string row when choice.Objects is not null => ObjectReader.Read([new(1, row)], choice),
            string text => [new(1, text)],
        };
    }
}

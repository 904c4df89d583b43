namespace Sandpile.Cli;

/// <summary>An object that has been read: what it stands for, how it was written, and its place among the objects, from 0.</summary>
internal sealed record Item(Configuration Configuration, Kind Kind, long Index);

/// <summary>Answers the OBJECT of a command, or each line of its input. A bad line costs only itself.</summary>
internal static class Batch
{
    /// <summary>Answers each object. A violation that the answer returns means that the object lies outside its map.</summary>
    /// <param name="call">The run.</param>
    /// <param name="answer">Prints the answer for one object.</param>
    /// <param name="anyKind">If false, digits and nested lists are always read as configurations.</param>
    /// <param name="otherwise">Answers text that is of no kind, if it can.</param>
    public static Status Each(Call call, Func<Item, Violation?> answer, bool anyKind = true, Func<string, bool>? otherwise = null)
    {
        (Kind? from, bool single, Status worst, long index) = (call.Kind("--from"), call.Has("OBJECT"), Status.Done, 0);
        foreach (Line line in Lines(call))
        {
            (Status status, string? cause) = Answer(line, index++);
            if (cause is null)
                continue;
            call.Terminal.Flush();
            call.Terminal.Complain(cause);
            worst = status > worst ? status : worst;
        }
        return worst;

        (Status, string?) Answer(Line line, long index)
        {
            try
            {
                Kind? kind = from ?? KindOf(line.Text, anyKind);
                if (!line.TryParse(out Configuration c, out Violation? unreadable, kind))
                    return otherwise?.Invoke(line.Text) == true ? default : (Status.Refused, unreadable.ToString());
                return answer(new(c, kind!.Value, index)) is { } outside ? (Status.No, Located(outside, line)) : default;
            }
            catch (ViolationException refusal)
            {
                return (Status.Refused, Located(refusal.Violation, line));
            }
        }

        string Located(Violation violation, Line line) => single ? violation.Message : $"line {line.Number}: {violation.Message}";
    }

    /// <summary>The lines of a file, or of standard input for <c>-</c>. Answers are written out before each wait for more.</summary>
    public static IEnumerable<Line> Read(Call call, string path)
    {
        if (path != "-" && !File.Exists(path))
            throw Call.Usage($"cannot read '{path}': {(Directory.Exists(path) ? "it is a folder" : "there is no such file")}");
        using Stream stream = new WatchedStream(path == "-" ? call.Terminal.OpenInput() : File.OpenRead(path), call.Terminal.Flush);
        foreach (Line line in Sandpiles.ReadLines(stream, call.Budget))
            yield return line;
    }

    private static IEnumerable<Line> Lines(Call call)
    {
        call.Excludes("OBJECT", "--file");
        return call.Text("OBJECT") switch
        {
            null or "-" => Read(call, call.Text("--file") ?? "-"),
            ['-', '-', ..] option => throw Call.Usage($"there is no option {option}; see --help"),
            string text => [new(1, text)],
        };
    }

    /// <summary>The kind of a text, or null if it is ambiguous: parsing then meets the ambiguity again, and reports it.</summary>
    public static Kind? KindOf(string text, bool anyKind) => Notation.KindOf(text).TryGet(out Kind kind, out _)
        ? (anyKind || kind != Kind.Dyck ? kind : Kind.Configuration)
        : (anyKind ? null : Kind.Configuration);
}

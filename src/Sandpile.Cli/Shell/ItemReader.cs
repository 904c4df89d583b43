using System.Diagnostics.CodeAnalysis;

namespace Sandpile.Cli;

/// <summary>Parses lines as <c>--from</c> and <c>--top</c> say, and names the option for a refused one.</summary>
/// <param name="call">The run.</param>
/// <param name="anyKind">If false, digits and nested lists are read as configurations.</param>
/// <param name="expected">The kind that a text is taken for, if it reads as one.</param>
internal sealed class ItemReader(Call call, bool anyKind = true, Kind? expected = null)
{
    private readonly Kind? from = call.Kind("--from");
    private readonly int? top = (int?)call.Number("--top", 0, int.MaxValue);
    private bool hasWarned;
    private bool hasWarnedOfSpace;

    public bool TryRead(
        Line line,
        long index,
        [NotNullWhen(true)] out Item? item,
        [NotNullWhen(false)] out string? cause)
    {
        Kind? named = from ?? line.Kind;
        bool isFlat = top is not null && named is null or Kind.Configuration && IsFlat(line);
        Kind? kind = isFlat ? Kind.Configuration : named ?? Expected(line) ?? Batch.KindOf(line.Text, anyKind);
        item = null;
        cause = null;
        if (Parse(line, kind, isFlat, out Configuration c) is { } violation)
        {
            string advice = line.Fault is not null || isFlat ? "" : Advice(line, violation, kind, isFirst: index == 0);
            cause = $"{violation}{advice}";
            return false;
        }
        if (!anyKind && named is null && kind == Kind.Configuration)
            WarnOfPolyomino(line);
        if (kind == Kind.Configuration && !hasWarnedOfSpace && LineHeuristics.MixesCommasAndSpaces(line.Text))
            WarnOfSpace(line, c);
        item = new(c, kind!.Value, index) { Unnamed = named is null ? line.Text : null };
        return true;
    }

    private static bool IsFlat(Line line) => line.Fault is null && FlatHeights.Matches(line.Text);

    private Kind? Expected(Line line) =>
        expected is not null && line.TryParse(out _, out _, expected) ? expected : null;

    private Violation? Parse(Line line, Kind? kind, bool isFlat, out Configuration c)
    {
        bool isRead = isFlat
            ? FlatHeights.TryParse(line, top!.Value, out c, out Violation? violation)
            : line.TryParse(out c, out violation, kind);
        return isRead ? null : violation;
    }

    // A list typed by hand, without SageMath's spaces, is what the manual says it is here: a configuration.
    private void WarnOfPolyomino(Line line)
    {
        if (hasWarned || line.Text.Contains(';') || !Polyomino.TryParse(line.Text, null, out _))
            return;
        if (call.Text("OBJECT") == line.Text && !line.Text.Contains(' '))
            return;
        hasWarned = true;
        call.Terminal.Fail(
            Status.Done,
            $"warning: line {line.Number} is read as a configuration, but it is also a SageMath polyomino; "
            + "--from sage or --from configuration settles it");
    }

    private void WarnOfSpace(Line line, Configuration c)
    {
        hasWarnedOfSpace = true;
        call.Terminal.Fail(
            Status.Done,
            $"warning: line {line.Number} mixes commas with spaces, and each is taken to part two heights, "
            + $"which gives the size ({c.M},{c.N})");
    }

    /// <summary>Each other way to read a refused text, as the end of its message.</summary>
    private string Advice(Line line, Violation violation, Kind? tried, bool isFirst)
    {
        if (violation.Place == "columns")
            return "; choose one with --column, or take the tabs out if it is one object";
        if (violation.Condition == Condition.Unambiguous)
            return "";
        if (call.Has("OBJECT") && File.Exists(line.Text))
            return "; to read the file of that name, put --file before it";
        if (line.Text.TrimStart() is ['1', ..] && NumberText.IsFloat(line.Text))
            return "; R, pandas or a spreadsheet may have taken a Dyck word for a number, so keep its column as text";
        string[] ways = [.. OtherKinds(line, tried), .. OtherLayouts(line, isFirst)];
        return ways.Length == 0 ? "" : $"; {string.Join(", and ", ways)}";
    }

    private static IEnumerable<string> OtherKinds(Line line, Kind? tried)
    {
        Kind byLook = Batch.KindOf(line.Text, anyKind: true) ?? Kind.Sage;
        if (byLook != tried && line.TryParse(out _, out _, byLook))
            yield return $"--from {Call.NameOf(byLook)} reads it as {Described(byLook)}";
    }

    private IEnumerable<string> OtherLayouts(Line line, bool isFirst)
    {
        if (top is null && (from ?? line.Kind) is null or Kind.Configuration && IsFlat(line))
            yield return "--top M reads it as SageMath's heights, with the first M on top";
        else if (!call.Has("--column") && line.Offset == 0 && Cells.IsRowWithObject(line.Text))
            yield return "if it is a table's row, --column gives the number of the cell to read";
        else if (isFirst && !call.Has("--column") && !call.Has("OBJECT") && LineHeuristics.MayBeHeader(line.Text))
            yield return "if it is a header, --column gives the number of the column to read";
    }

    private static string Described(Kind kind) => kind switch
    {
        Kind.Configuration => "a configuration",
        Kind.Ferrers => "a Ferrers pair",
        Kind.LabelledFerrers => "a labelled Ferrers pair",
        Kind.Polyomino => "a polyomino",
        Kind.Motzkin => "a Motzkin path",
        Kind.Dyck => "a Dyck word",
        _ => "a SageMath polyomino",
    };
}

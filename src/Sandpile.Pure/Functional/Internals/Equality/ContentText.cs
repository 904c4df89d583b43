using System.Runtime.CompilerServices;

namespace Sandpile.Pure;

/// <summary>Prints what <see cref="Snapshot.Of"/> gives, and explains a difference that printing hides.</summary>
internal static class ContentText
{
    public static string Of(object? held) => held switch
    {
        null => "null",
        bool truth => truth ? "true" : "false",
        Judged judged => Of(judged.Value is { } value && IsComposite(value) ? Snapshot.Of(value) : judged.Value),
        Snapshot { Form: Form.Tuple } tuple => $"({Join(", ", tuple.Parts)})",
        Snapshot { Form: Form.Sequence } sequence => $"[{Join(",", sequence.Parts)}]",
        Snapshot { Form: Form.Set } set => $"{{{Join(",", set.Parts)}}}",
        Snapshot { Form: Form.Choice, Parts: [var name, var value] } => $"{name}({Of(value)})",
        Snapshot { Form: Form.Choice } choice => $"{choice.Parts[0]}",
        Snapshot record when record.Anatomy.Type.HasHandwritten(nameof(ToString)) => Invariant(record.Source),
        Snapshot record => Fields(record),
        _ => Invariant(held),
    };

    /// <summary>Why two snapshots that print alike are not equal.</summary>
    public static string HiddenDifference(object? left, object? right) => (left, right) switch
    {
        (Snapshot a, Snapshot b) when FirstDifference(a, b) is var (x, y) => HiddenDifference(x, y),
        _ when TypeOf(left) != TypeOf(right) => $"one holds a {NameOf(left)} where the other holds a {NameOf(right)}",
        _ when Of(left) != Of(right) => $"one holds {Of(left)} where the other holds {Of(right)}",
        (not null, _) when left is Judged { IsByIdentity: true } || Anatomy.Of(left).Form == Form.Identity =>
            $"{NameOf(left)} has no Equals, so each object equals only itself; make it a record, or pass a comparer",
        _ => $"the comparer, or the Equals of {NameOf(left)}, tells them apart",
    };

    private static (object?, object?)? FirstDifference(Snapshot a, Snapshot b) => a.HasShapeOf(b)
        ? a.Parts.Zip(b.Parts, (x, y) => Equals(x, y) ? default((object?, object?)?) : (x, y))
            .FirstOrDefault(pair => pair is not null)
        : null;

    private static Type? TypeOf(object? held) =>
        (held is Judged judged ? judged.Value : (held as Snapshot)?.Source ?? held)?.GetType();

    private static string NameOf(object? held) => TypeOf(held)?.ShortName() ?? "null";

    private static bool IsComposite(object value) => Anatomy.Of(value).Form is not (Form.OwnEquals or Form.Identity);

    private static string Fields(Snapshot record)
    {
        Type type = record.Source.GetType();
        if (type.IsCollection())
            return $"{type.ShortName()}({Join(", ", record.Parts)})";
        IEnumerable<string> fields = from at in Enumerable.Zip(record.Anatomy.Fields, record.Parts)
                                     where at.Second != Snapshot.Unseen
                                     select $"{at.First.Info.PlainName()} = {Of(at.Second)}";
        string name = type.IsGenerated() ? "" : $"{type.Name.Split('`')[0]} ";
        return $"{name}{{ {string.Join(", ", fields)} }}";
    }

    private static string Join(string separator, object?[] parts)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return string.Join(separator, parts.Where(part => part != Snapshot.Unseen).Select(Of));
    }

    private static string Invariant(object value) => FormattableString.Invariant($"{value}");
}

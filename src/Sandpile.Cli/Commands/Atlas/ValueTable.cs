namespace Sandpile.Cli;

/// <summary>The input of <c>find</c>. A bad line refuses it all, as a fit to the rest could mislead.</summary>
internal sealed class ValueTable
{
    private readonly Call call;
    private readonly bool isToNumber;
    private readonly Kind? to;
    private readonly Pair[] pairs;
    private readonly Item[] items;

    public ValueTable(Call call)
    {
        this.call = call;
        string[] choices = ["number", .. Enum.GetValues<Kind>().Select(Call.NameOf)];
        isToNumber = call.Choice("--to", choices) == 0;
        to = isToNumber ? null : call.Kind("--to");
        ItemReader reader = new(call);
        // FindStat lists the empty Dyck word, which stands for no configuration.
        ILookup<bool, Pair> isEmptyWord = Batch.Pairs(call).ToLookup(pair => pair.Object.Text.Trim() == "[]");
        foreach (Pair skipped in isEmptyWord[true])
            call.Terminal.Say($"sandpile: warning: line {skipped.Number} is left out, as sizes here start from 1");
        pairs = [.. isEmptyWord[false]];
        if (pairs is [])
            throw Call.Usage($"there are no values to explain; give lines OBJECT => VALUE");
        items = [.. pairs.Select(pair => Read(reader, pair.Object))];
    }

    /// <summary>Whether the values are objects. If the first can only be one, a later fault is that line's.</summary>
    public bool HasImages => call.Has("--to")
        ? !isToNumber
        : Array.TrueForAll(pairs, pair => IsObject(pair.Value)) || IsNoNumber(pairs[0].Value);

    public (object Object, long Value)[] Numbers() => Rows([.. pairs.Select(pair => NumberIn(pair.Value))]);

    public (object Object, object Image)[] Images() => Rows(Values([.. pairs.Select(pair => ImageIn(pair.Value))]));

    private (object, B)[] Rows<B>(B[] values)
    {
        object[] objects = Values(items);
        foreach (IGrouping<object, int> rows in Enumerable.Range(0, pairs.Length).GroupBy(row => objects[row]))
        {
            if (rows.DistinctBy(row => values[row]).ToArray() is [int first, int second, ..])
                throw Call.Usage($"one object has two values: {Quoted(first)}, and {Quoted(second)}");
        }
        return [.. objects.Zip(values)];
    }

    private string Quoted(int row) =>
        $"line {pairs[row].Number} is {pairs[row].Object.Text.Trim()} => {pairs[row].Value.Text.Trim()}";

    /// <summary>One column as values of the atlas, all of one kind.</summary>
    private object[] Values(Item[] column) => [.. column.Zip(pairs, (item, pair) => Value(item, column[0], pair))];

    private object Value(Item item, Item first, Pair pair)
    {
        if (AtlasObjects.Plain(item.Kind) != AtlasObjects.Plain(first.Kind))
        {
            string firstKind = $"line {pairs[0].Number} has the kind {Call.NameOf(first.Kind)}";
            throw Call.Usage($"line {pair.Number} has the kind {Call.NameOf(item.Kind)}, and {firstKind}");
        }
        Configuration c = call.Has("--sort") ? item.Configuration.Sorted() : item.Configuration;
        return AtlasObjects.ValueOf(c, item.Kind).TryGet(out object? value, out Violation? outside)
            ? value
            : throw Call.Usage($"line {pair.Number}: {outside.Message}");
    }

    private static Item Read(ItemReader reader, Line line) =>
        reader.TryRead(line, line.Number, out Item? item, out string? cause) ? item : throw Call.Usage($"{cause}");

    private Item ImageIn(Line value) => KindOf(value) is { } kind
        ? new(value.Parse(kind), kind, value.Number)
        : throw Call.Usage($"line {value.Number}: the value could be of two kinds; name one with --to");

    private bool IsObject(Line value) => KindOf(value) is not { } kind || value.TryParse(out _, out _, kind);

    private bool IsNoNumber(Line value) => IsObject(value) && !value.Text.Trim().All(char.IsAsciiDigit);

    // A text such as UUDD can be of two kinds, and is then taken for that of the objects.
    private Kind? KindOf(Line value) => to
        ?? value.Kind
        ?? (value.TryParse(out _, out _, items[0].Kind) ? items[0].Kind : Batch.KindOf(value.Text, anyKind: true));

    private long NumberIn(Line value)
    {
        string text = value.Text.Trim();
        return NumberText.Whole(text) ?? throw Call.Usage($"line {value.Number}: the value '{text}' {WhyNot(text)}");
    }

    private string WhyNot(string text)
    {
        if (NumberText.MayBeRounded(text))
            return "may have been rounded; write it with all its digits";
        bool mayBeImages = !isToNumber && pairs.Any(pair => IsObject(pair.Value));
        string hint = mayBeImages ? "; if the values are objects, --to KIND shows which is at fault" : "";
        return $"is not a whole number of at most 64 bits{hint}";
    }
}

namespace Sandpile.Pure;

/// <summary>Why labels are no labelling of a pair (Remark 3.5). Null means that they are one.</summary>
internal static class LabelChecks
{
    public static Violation? Pair<TModel>(LabelledFerrersPair<TModel> labelled)
        where TModel : IModel =>
        Count("column", labelled.ColumnLabels, labelled.M)
        ?? Count("row", labelled.RowLabels, labelled.N)
        ?? Order("column", labelled.ColumnLabels, labelled.Pair.First.BorderHeights())
        ?? Order("row", labelled.RowLabels, labelled.Pair.Second.Rows);

    private static Violation? Count(string line, ImmutableArray<int> labels, int count)
    {
        if (labels.Length == count)
            return null;
        FormattableString why = $"there are {labels.Length} labels for {count} {line}s";
        return Violation.Of(Condition.SameSize, $"{line} labels", why);
    }

    private static Violation? Order(string line, ImmutableArray<int> labels, ImmutableArray<int> lengths)
    {
        bool[] used = new bool[labels.Length + 1];
        for (int i = 0; i < labels.Length; i++)
        {
            int label = labels[i];
            if (label < 1 || label > labels.Length || used[label])
                return NoPermutation(line, i + 1, label, labels.Length);
            if (i > 0 && lengths[i] == lengths[i - 1] && label < labels[i - 1])
                return Falls(line, i + 1, label, labels[i - 1]);
            used[label] = true;
        }
        return null;
    }

    private static Violation NoPermutation(string line, int place, int label, int count) =>
        At(line, place, $"{line} {place} has label {label}; use each of 1 to {count} once");

    private static Violation Falls(string line, int place, int label, int previous) =>
        At(line, place, $"{line} {place} has label {label} after {previous}; labels rise along equal {line}s");

    private static Violation At(string line, int place, FormattableString why) =>
        Violation.Of(Condition.Labelled, $"{line} {place}", why);
}

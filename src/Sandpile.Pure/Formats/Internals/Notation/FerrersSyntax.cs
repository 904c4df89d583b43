using LanguageExt;

namespace Sandpile.Pure;

/// <summary>Ferrers diagrams, and their pairs with or without labels.</summary>
internal static class FerrersSyntax
{
    public static Either<Violation, FerrersDiagram> Diagram(Cursor cursor)
    {
        if (!cursor.Take('F'))
            cursor.Expected("a Ferrers diagram such as F(1,1,3)");
        return FerrersDiagram.Of(NumberSyntax.Bracketed<int>(cursor));
    }

    public static Either<Violation, FerrersPair<TModel>> Pair<TModel>(Cursor cursor)
        where TModel : IModel => Both<TModel>(cursor, _ => []).Pair;

    public static Either<Violation, LabelledFerrersPair<TModel>> LabelledPair<TModel>(Cursor cursor)
        where TModel : IModel
    {
        Parts<TModel> parts = Both<TModel>(cursor, NumberSyntax.Bracketed<int>);
        return parts.Pair.Bind(pair => LabelledFerrersPair<TModel>.Of(pair, parts.Columns, parts.Rows));
    }

    /// <summary>Whether labels follow the first diagram of a pair.</summary>
    public static bool HasLabels(Cursor cursor)
    {
        cursor.Open();
        _ = Diagram(cursor);
        return cursor.Open() is not null;
    }

    private static Parts<TModel> Both<TModel>(Cursor cursor, Func<Cursor, int[]> labels)
        where TModel : IModel
    {
        char? close = cursor.Open();
        Either<Violation, FerrersDiagram> first = Diagram(cursor);
        int[] columns = labels(cursor);
        cursor.SkipSeparator();
        if (cursor.Peek != 'F')
            cursor.Expected("the second Ferrers diagram of the pair");
        Either<Violation, FerrersDiagram> second = Diagram(cursor);
        int[] rows = labels(cursor);
        cursor.Close(close);
        return new(first.Bind(from => second.Bind(to => FerrersPair<TModel>.Of(from, to))), columns, rows);
    }

    private readonly record struct Parts<TModel>(Either<Violation, FerrersPair<TModel>> Pair, int[] Columns, int[] Rows)
        where TModel : IModel;
}

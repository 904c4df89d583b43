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
        (Either<Violation, FerrersPair<TModel>> pair, int[] columns, int[] rows) = Both<TModel>(cursor, NumberSyntax.Bracketed<int>);
        return pair.Bind(valid => LabelledFerrersPair<TModel>.Of(valid, columns, rows));
    }

    /// <summary>Whether labels follow the first diagram of a pair.</summary>
    public static bool HasLabels(Cursor cursor)
    {
        cursor.Open();
        _ = Diagram(cursor);
        return cursor.Open() is not null;
    }

    private static (Either<Violation, FerrersPair<TModel>> Pair, int[] Columns, int[] Rows) Both<TModel>(Cursor cursor, Func<Cursor, int[]> labels)
        where TModel : IModel
    {
        char? close = cursor.Open();
        (Either<Violation, FerrersDiagram> first, int[] columns) = (Diagram(cursor), labels(cursor));
        _ = cursor.Take(',') || cursor.Take(';');
        if (cursor.Peek != 'F')
            cursor.Expected("the second Ferrers diagram of the pair");
        (Either<Violation, FerrersDiagram> second, int[] rows) = (Diagram(cursor), labels(cursor));
        cursor.Close(close);
        return (first.Bind(from => second.Bind(to => FerrersPair<TModel>.Of(from, to))), columns, rows);
    }
}

namespace Sandpile.Pure;

/// <summary>What an atlas knows of a type. In an atlas, a kind is a type.</summary>
internal static class AtlasKinds
{
    /// <summary>The tool's name for one of the library's kinds, and the C# name of any other.</summary>
    public static string NameOf(Type kind) =>
        kind == typeof(SortedRecurrent<Abelian>) ? "configuration"
        : kind == typeof(FerrersPair<Abelian>) ? "ferrers"
        : kind == typeof(Polyomino) ? "polyomino"
        : kind == typeof(MotzkinPath) ? "motzkin"
        : kind == typeof(DyckWord) ? "dyck"
        : kind.ShortName();

    /// <summary>The (m, n) of a sorted recurrent configuration, written as any kind.</summary>
    public static (int M, int N)? SizeOf(object? value) => value switch
    {
        SortedRecurrent<Abelian> c => (c.M, c.N),
        FerrersPair<Abelian> pair => (pair.M, pair.N),
        Polyomino polyomino => (polyomino.M, polyomino.N),
        MotzkinPath path => (path.M, path.N),
        DyckWord word => (word.M, word.N),
        _ => null,
    };
}

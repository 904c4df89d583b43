namespace Sandpile.Pure;

// A law of several arguments is a law about their tuple.
public static partial class Law
{
    /// <summary>A predicate of two arguments is true. Put the law over a family's <c>Pairs()</c>.</summary>
    public static Law<(A, B)> That<A, B>(string name, Func<A, B, bool> predicate) => That(name, Tupled(predicate));

    /// <summary>A predicate of three arguments is true. Put the law over a family's <c>Triples()</c>.</summary>
    public static Law<(A, B, C)> That<A, B, C>(string name, Func<A, B, C, bool> predicate) =>
        That(name, Tupled(predicate));

    /// <summary>Two functions of two arguments agree. Put the law over a family's <c>Pairs()</c>.</summary>
    public static Law<(A, B)> Agree<A, B, R>(string name, Func<A, B, R> left, Func<A, B, R> right) =>
        Agree(name, Tupled(left), Tupled(right));

    /// <summary>Two functions of three arguments agree. Put the law over a family's <c>Triples()</c>.</summary>
    public static Law<(A, B, C)> Agree<A, B, C, R>(string name, Func<A, B, C, R> left, Func<A, B, C, R> right) =>
        Agree(name, Tupled(left), Tupled(right));

    private static Func<(A, B), R> Tupled<A, B, R>(Func<A, B, R> f) => x => f(x.Item1, x.Item2);

    private static Func<(A, B, C), R> Tupled<A, B, C, R>(Func<A, B, C, R> f) => x => f(x.Item1, x.Item2, x.Item3);
}

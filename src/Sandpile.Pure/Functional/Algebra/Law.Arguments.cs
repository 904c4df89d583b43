namespace Sandpile.Pure;

// A law of several arguments is a law about their tuple.
public static partial class Law
{
    /// <summary>Two functions of two arguments agree. Put the law over a family's <c>Pairs()</c>.</summary>
    public static Law<(A, B)> Agree<A, B, R>(string name, Func<A, B, R> left, Func<A, B, R> right) =>
        Agree(name, Tupled(left), Tupled(right));

    /// <summary>Two functions of three arguments agree. Put the law over a family's <c>Triples()</c>.</summary>
    public static Law<(A, B, C)> Agree<A, B, C, R>(string name, Func<A, B, C, R> left, Func<A, B, C, R> right) =>
        Agree(name, Tupled(left), Tupled(right));

    internal static Func<(A, B), R> Tupled<A, B, R>(Func<A, B, R> f) => x => f(x.Item1, x.Item2);

    internal static Func<(A, B, C), R> Tupled<A, B, C, R>(Func<A, B, C, R> f) => x => f(x.Item1, x.Item2, x.Item3);
}

namespace Sandpile.Pure;

/// <summary>The two sides of a law at one input.</summary>
/// <param name="Holds">Whether the law holds there.</param>
/// <param name="Left">The left side, or the exception that was thrown in working out a side.</param>
/// <param name="Right">The right side.</param>
public readonly partial record struct Sides(bool Holds, object? Left, object? Right);

/// <summary>A named statement about values of one type. Nothing is checked until something runs it.</summary>
/// <seealso cref="Law"/>
/// <example><code><![CDATA[
/// Law<Polyomino> law = Law.That("area ≥ m + n", (Polyomino p) => p.Area >= p.M + p.N);
/// Console.WriteLine(law.At(Polyomino.Parse("NNEE|EENN")).Holds);                  // True
/// Console.WriteLine(law.Over(Families.Polyominoes).CheckUpTo(size: 6).OrThrow());
/// ]]></code></example>
public sealed class Law<T>
{
    internal Law(string name, LawTest<T> trial)
    {
        Name = name;
        Test = trial;
    }

    /// <summary>What the law says.</summary>
    public string Name { get; }

    internal LawTest<T> Test { get; }

    /// <summary>Both sides at an input, compared by content. An exception is a failure too.</summary>
    /// <exception cref="ViolationException">A side changed the input, or was over a budget.</exception>
    public Sides At(T input) => Test.SidesAt(input);

    /// <summary>The claim that the law holds for every member of a family.</summary>
    public Claim Over(Family<T> family) => new(Name, ClaimDomain.Of(family), Test.BlocksOf(family))
    {
        TryOne = (m, n, sampling) =>
            from member in sampling.Member(family, m, n) select Test.Refute(family.SizeAt(m, n), member),
    };

    /// <summary>The name of the law.</summary>
    public override string ToString() => Name;
}

/// <summary>Makes laws about single values, and claims about whole families.</summary>
public static partial class Law
{
    /// <summary>The law that a predicate is true.</summary>
    public static Law<A> That<A>(string name, Func<A, bool> predicate) =>
        new(name, LawTest.Equal(predicate, _ => true, (_, _) => "the statement is false"));

    /// <summary>Two functions give the same result.</summary>
    public static Law<A> Agree<A, B>(string name, Func<A, B> left, Func<A, B> right) =>
        new(name, LawTest.Equal(left, right, Disagree));

    /// <summary>Two functions give results that a comparer calls the same.</summary>
    public static Law<A> Agree<A, B>(string name, Func<A, B> left, Func<A, B> right, IEqualityComparer<B> comparer) =>
        new(name, LawTest.Equal(left, right, Disagree, comparer));

    /// <summary>Two bijections give the same image.</summary>
    public static Law<A> Agree<A, B>(string name, Iso<A, B> left, Iso<A, B> right) =>
        Agree<A, B>(name, left.To, right.To);

    /// <summary>One quantity is never above another.</summary>
    public static Law<A> AtMost<A, S>(string name, Func<A, S> lesser, Func<A, S> greater)
        where S : IComparable<S> =>
        new(name, LawTest.AtMost(lesser, greater, (left, right) => $"{left} is not at most {right}"));

    /// <summary>There and back changes nothing. The other round trip is that of the inverse.</summary>
    public static Law<A> RoundTrip<A, B>(Iso<A, B> iso) => RoundTrip(iso, comparer: null);

    /// <summary>There and back gives what a comparer calls the same.</summary>
    public static Law<A> RoundTrip<A, B>(Iso<A, B> iso, IEqualityComparer<A>? comparer) => new(
        $"{iso >> iso.Inverse} = id",
        LawTest.Equal((A a) => iso.From(iso.To(a)), a => a, (back, _) => $"there and back gives {back}", comparer));

    /// <summary>A map carries one statistic to another.</summary>
    public static Law<A> Preserves<A, B, S>(string name, Func<A, B> map, Func<A, S> before, Func<B, S> after) =>
        new(name, LawTest.Equal(before, input => after(map(input)), NotPreserved));

    /// <summary>A bijection carries one statistic to another.</summary>
    public static Law<A> Preserves<A, B, S>(string name, Iso<A, B> iso, Func<A, S> before, Func<B, S> after) =>
        Preserves<A, B, S>(name, iso.To, before, after);

    private static string Disagree(string left, string right) => $"the left side is {left}, but the right is {right}";

    private static string NotPreserved(string before, string after) =>
        $"the statistic is {before} before the map, but {after} after it";
}

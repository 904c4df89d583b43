namespace Sandpile.Pure;

/// <summary>A named whole number that each value has, such as the area of a polyomino.</summary>
/// <example><code><![CDATA[
/// Statistic<Polyomino> width = Statistic.Create("width", (Polyomino p) => p.M + 1);
/// Statistic<Polyomino> height = Bijections.Transpose >> width;
/// Console.WriteLine(height.Of(Polyomino.Parse("NNE|ENN")));   // 2
/// ]]></code></example>
public sealed partial class Statistic<T>
{
    private readonly Func<T, long> measure;

    internal Statistic(string name, string source, Func<T, long> measure)
    {
        Name = name;
        Source = source;
        this.measure = measure;
    }

    /// <summary>The name of the statistic, such as <c>area</c>, or <c>area ∘ Φ</c>.</summary>
    public string Name { get; }

    /// <summary>Where it is defined: a publication or a FindStat id. It may be empty.</summary>
    public string Source { get; }

    /// <summary>The statistic of a value.</summary>
    public long Of(T value) => measure(value);

    /// <summary>This statistic of the image under a bijection. Also written <c>iso &gt;&gt; this</c>.</summary>
    public Statistic<A> After<A>(Iso<A, T> iso) => new($"{Name} ∘ {iso}", Source, value => Of(iso.To(value)));

    /// <summary>The name of the statistic.</summary>
    public override string ToString() => Name;
}

/// <summary>Makes statistics, and composes them with bijections.</summary>
public static class Statistic
{
    /// <summary>A statistic from its function.</summary>
    public static Statistic<T> Create<T>(string name, Func<T, long> measure, string source = "") =>
        new(name, source, measure);

    extension<A, B>(Iso<A, B>)
    {
        /// <summary>The bijection, then the statistic.</summary>
        public static Statistic<A> operator >>(Iso<A, B> iso, Statistic<B> statistic) => statistic.After(iso);
    }
}

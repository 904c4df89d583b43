using LanguageExt;

namespace Sandpile.Laws;

/// <summary>A private cache is not content. A Lazy that a type shows is, and so are a collection's items.</summary>
public class CacheTests
{
    private static readonly Family<Cached> Numbers = Family.Create("numbers", (int size) => new[] { new Cached(size) });

    [Fact]
    public void A_record_with_a_private_Lazy_goes_by_its_other_fields()
    {
        Iso<Cached, Cached> negate = Iso.Create("negate", (Cached c) => new Cached(-c.N), c => new(-c.N));
        Assert.Equal(3, Law.RoundTrip(negate).Over(Numbers).CheckUpTo(3).OrThrow().Cases);
        Assert.True(Law.Bijective("id", (Cached c) => new Cached(c.N), Numbers, Numbers).CheckUpTo(3).OrThrow().Holds);
        Assert.True(Law.Agree("filled", (Cached c) => new Cached(c.Square / c.N), c => c).At(new(2)).Holds);
        Report wrong = Law.Agree("fixed", negate.To, (Cached c) => c).Over(Numbers).CheckUpTo(3).OrThrow();
        Assert.Equal("Cached { N = -1 }", wrong.Counterexample?.Left);
    }

    [Fact]
    public void It_is_one_outcome_of_a_random_program()
    {
        Rand<Cached> parity = Rand.Below(4).Select(n => new Cached(n % 2));
        Assert.Equal("{Cached { N = 0 }: 1/2, Cached { N = 1 }: 1/2}", $"{parity.Exactly().OrThrow()}");
        Assert.Equal("{0: 1/2, 1: 1/2}", $"{parity.Select(c => c.Square).Exactly().OrThrow()}");
    }

    [Fact]
    public void A_cache_is_never_filled_to_compare_it() => IsContent(n => new Mixed(new(n)));

    [Fact]
    public void A_Lazy_that_is_shown_goes_by_its_value()
    {
        IsContent(n => new Lazy<int[]>(() => [n]));
        IsContent(n => Tuple.Create(0, new Lazy<int>(n)));
        IsContent(n => new { Name = "a", Value = new Lazy<int>(n) });
        IsContent(n => new Shown(n));
        IsContent(n => new OnlyLazy(n));
        Assert.Equal("Mixed { Value = Lazy(1) }", ByContent.Print(new Mixed(new(1))));
    }

    [Fact]
    public void The_collections_of_LanguageExt_go_by_their_items()
    {
        IsContent(n => Prelude.toSeq(Rows(n)));
        IsContent(n => Prelude.toList(Rows(n)));
        IsContent(n => Prelude.toArray(Rows(n)));
        IsContent(n => Prelude.toQueue(Rows(n)));
        IsContent(n => Prelude.toStack(Rows(n)));
        IsContent(n => Prelude.Set(n, 5));
        IsContent(n => Prelude.HashSet(n, 5));
        IsContent(n => Prelude.Map((1, new[] { n })));
        IsContent(n => Prelude.HashMap((1, new[] { n })));
        Assert.Equal("([], {}, {})", ByContent.Print(default((Seq<int>, HashMap<int, int>, Set<int>))));

        static int[][] Rows(int n) => [[n], [2]];
    }

    private static void IsContent<T>(Func<int, T> make)
    {
        Assert.True(Law.Agree("same", make, make).At(0).Holds, typeof(T).Name);
        Assert.False(Law.Agree("shifted", make, n => make(n + 1)).At(0).Holds, typeof(T).Name);
        Assert.Single(Rand.Below(2).Select(_ => make(0)).Exactly().OrThrow().Support);
        Assert.Equal(2, Rand.Below(2).Select(make).Exactly().OrThrow().Support.Length);
        Assert.NotEqual(Digest.Of(make(0)), Digest.Of(make(1)));
    }

    private sealed record Cached(int N)
    {
        private readonly Lazy<int> square = new(() => N * N);

        public int Square => square.Value;
    }

    private sealed record Mixed(Lazy<int> Value)
    {
        private readonly Lazy<int> cache = new(() => throw new InvalidOperationException());

        public int Cached => cache.Value;
    }

    private sealed record Shown
    {
        private readonly Lazy<int> value;

        public Shown(int n) => value = new(n);

        public string Name { get; } = "a";

        public Lazy<int> Value => value;
    }

    private sealed record OnlyLazy
    {
        private readonly Lazy<int> value;

        public OnlyLazy(int n) => value = new(n);

        public int Value => value.Value;
    }
}

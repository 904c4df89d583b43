using System.Collections.Frozen;
using LanguageExt;

namespace Sandpile.Laws;

/// <summary>What a law says of two results of a caller's own.</summary>
public class EqualityInLawTests
{
    [Fact]
    public void A_function_agrees_with_itself_whatever_it_gives()
    {
        Agrees(n => new Perm([n, 2]));
        Agrees(n => new { Rows = new List<Perm> { new([n]) } });
        Agrees(n => new Cell { Values = [n] });
        Agrees(n => Enumerable.Range(0, 4).GroupBy(i => (i + n) % 2));
        Agrees(n => Enumerable.Range(0, 4).ToLookup(i => (i + n) % 2));
        Agrees(n => new[] { n, 2 }.ToFrozenSet());
        Agrees(n => new[] { n }.ToFrozenDictionary(i => i, i => new[] { i }));
        Agrees(n => Abelian.CountByLevel(2, 2 + n, sorted: true));
        Agrees(n => Option<int[]>.Some([n]));
        Agrees(n => new[] { n }.AsMemory());
        Agrees(n => Abelian.Explain(Pile($"({n},1;0,2)")));
        Agrees(n => Rand.Below(2 + n).Exactly());
        Agrees(n => new Rows { n });
        Agrees(n => new OnlyEquatable(n));

        static void Agrees<T>(Func<int, T> f)
        {
            Assert.True(Law.Agree("same", f, f).At(0).Holds, typeof(T).Name);
            Assert.False(Law.Agree("shifted", f, n => f(n + 1)).At(0).Holds, typeof(T).Name);
            Assert.Equal(ByContent.Comparer.GetHashCode(f(0)), ByContent.Comparer.GetHashCode(f(0)));
        }
    }

    [Fact]
    public void A_record_prints_what_it_holds()
    {
        Assert.Equal("Perm { Values = [2,1] }", ByContent.Print(new Perm([2, 1])));
        Assert.Equal("{ Name = a, Rows = [[1]] }", ByContent.Print(new { Name = "a", Rows = (int[][])[[1]] }));
        Assert.Equal("Right([3,1])", ByContent.Print(Either<Violation, int[]>.Right([3, 1])));
    }

    [Fact]
    public void An_ordered_dictionary_means_its_order()
    {
        OrderedDictionary<int, int> one = new() { [1] = 0, [2] = 0 };
        OrderedDictionary<int, int> other = new() { [2] = 0, [1] = 0 };
        Assert.False(ByContent.Comparer.Equals(one, other));
        Assert.False(ByContent.Comparer.Equals(new Rows { Tag = "a" }, new Rows { Tag = "b" }));
    }

    [Fact]
    public void Sides_that_print_alike_are_explained()
    {
        Assert.Contains("Plain has no Equals", Why(() => new[] { new Plain() }, () => new[] { new Plain() }));
        Assert.Contains("one holds a Int32 where the other holds a Int64", Why(() => (0, 1), () => (0, 1L)));
        Assert.Contains("the Equals of OnlyEquatable", Why(() => new OnlyEquatable(1), () => new OnlyEquatable(2)));
        Family<Plain> plain = Family.Create<Plain>("plain", _ => [new()]);
        Assert.Contains(
            "Plain has no Equals",
            $"{Law.Bijective("id", (Plain p) => p, plain, plain).CheckUpTo(1).OrThrow()}");

        static string Why(Func<object> left, Func<object> right) =>
            Law.Agree("alike", (int _) => left(), _ => right()).Test.FailureAt(0)!.Reason;
    }

    [Fact]
    public void A_comparer_decides_in_every_kind_of_law()
    {
        StringComparer anyCase = StringComparer.OrdinalIgnoreCase;
        Family<string> words = Family.Create<string>("words", _ => ["a", "b"]);
        Iso<string, string> shout = Iso.Create("shout", (string word) => word.ToUpperInvariant(), word => word);
        Func<IEqualityComparer<string>, Claim>[] claims =
        [
            comparer => Law.Agree("agree", shout.To, (string word) => word, comparer).Over(words),
            comparer => Law.RoundTrip(shout, comparer).Over(words),
            comparer => Law.Bijective("onto", shout.To, words, words, comparer),
            comparer => Law.Equidistributed("even", words, shout.To, word => word, comparer),
        ];
        Assert.All(claims, claim => Assert.True(claim(anyCase).CheckUpTo(1).OrThrow().Holds));
        Assert.All(claims, claim => Assert.False(claim(StringComparer.Ordinal).CheckUpTo(1).OrThrow().Holds));
    }

    [Fact]
    public void A_hash_that_disagrees_with_equality_does_not_spoil_a_bijection()
    {
        Family<BadHash> family = Family.Create<BadHash>("words", _ => [new([1]), new([2])]);
        Assert.True(Law.Bijective("id", (BadHash word) => word, family, family).CheckUpTo(1).OrThrow().Holds);
    }

    [Fact]
    public void A_value_that_holds_itself_is_refused()
    {
        List<object> loop = [];
        loop.Add(loop);
        Claim claim = Law.Agree("loops", (int _) => loop, _ => loop).Over(Family.Create<int>("one", _ => [1]));
        Refused(claim.CheckUpTo(1), Condition.Comparable, "holds itself");
    }

    private sealed record Perm(int[] Values);

    private struct Cell
    {
        public int[] Values;
    }

    private sealed class Plain;

    private sealed class Rows : List<int>
    {
        public string Tag { get; init; } = "";
    }

#pragma warning disable CA1067 // Leaving out Equals(object) is the point.
    private sealed class OnlyEquatable(int value) : IEquatable<OnlyEquatable>
    {
        private int Value => value;

        public bool Equals(OnlyEquatable? other) => Value == other?.Value;
    }
#pragma warning restore CA1067

    private sealed class BadHash(int[] letters)
    {
        private int[] Letters => letters;

        public override bool Equals(object? obj) => obj is BadHash other && Letters.SequenceEqual(other.Letters);

        public override int GetHashCode() => letters.GetHashCode();
    }
}

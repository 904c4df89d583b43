using Fractions;

namespace Sandpile.Laws;

/// <summary>A step that changes a value in place samples well, but would leak between paths.</summary>
public class InPlaceTests
{
    public static TheoryData<string> Leaks => [.. Programs.Keys];

    private static Rand<int[]> Fresh => Rand.Return(0).Select<int[]>(_ => [0, 1, 2]);

    private static Dictionary<string, Rand<int>> Programs => new()
    {
        ["a shuffle"] = Fresh
            .Bind(cards => Rand.Below(3).Select(j => Swap(cards, 2, j)))
            .Bind(cards => Rand.Below(2).Select(j => Swap(cards, 1, j)))
            .Select(cards => cards[0]),
        ["only a number comes out"] = Fresh.Bind(cards => Rand.Below(3).Select(j => Swap(cards, 0, j)[1])),
        ["in a later bind"] = Fresh
            .Bind(cards => Rand.Below(3).Select(j => (Cards: cards, J: j)))
            .Select(drawn => Swap(drawn.Cards, 0, drawn.J)[1]),
        ["made inside a step"] = Rand.Coin().Bind(_ => Deal([0, 1, 2])).Select(cards => cards[0]),
        ["a captured list"] = Rand.Coin().Bind(_ => SumOfTheRest([1, 2, 3])),
        ["a captured list, drawn from again"] = Rand.Coin().Bind(_ => SecondCard([1, 2, 3, 4])),
        ["a state that caches"] = Rand
            .Until(new Caching(1), at => at.Square is 0 or 9, at => Rand.Choose<Caching>(new(at.N - 1), new(at.N + 1)))
            .Select(end => end.N),
        ["in a loop"] = Fresh
            .Bind(start => Rand.Until(start, cards => cards[0] == 2, Deal))
            .Select(cards => cards[1]),
    };

    [Theory]
    [MemberData(nameof(Leaks))]
    public void A_change_that_other_paths_would_see_is_refused(string name)
    {
        Refused(Programs[name].Exactly(), Condition.Unchanged, "work on a copy");
        Refused(Programs[name].Numerically(), Condition.Unchanged, "work on a copy");
    }

    [Fact]
    public void A_change_to_a_value_of_one_path_alone_does_no_harm()
    {
        Distribution<int> least = Rand.Below(3)
            .Select<int[]>(j => [j, 1])
            .Select(cards => Swap(cards, 0, 1))
            .Bind(cards => Rand.Choose(Swap(cards, 0, 1).Min()))
            .Exactly()
            .OrThrow();
        Assert.Equal(new Fraction(2, 3), least.ProbabilityOf(1));
    }

    [Fact]
    public void Nor_does_a_memo()
    {
        Dictionary<int, Rand<int>> memo = [];
        Assert.Equal(new Fraction(6, 16), Heads(4).Exactly().OrThrow().ProbabilityOf(2));

        Rand<int> Heads(int coins) => coins == 0 ? Rand.Return(0) : memo.GetValueOrDefault(coins) ?? Remembered(coins);

        Rand<int> Remembered(int coins) =>
            memo[coins] = from head in Rand.Below(2) from rest in Heads(coins - 1) select head + rest;
    }

    private static Rand<int> SumOfTheRest(List<int> pack) =>
        Rand.Choose([.. pack]).Select(card => pack.Remove(card) ? pack.Sum() : 0);

    private static Rand<int> SecondCard(List<int> pack) =>
        Rand.Choose(1, 2).Bind(card => pack.Remove(card) ? Rand.Choose([.. pack]) : Rand.Return(0));

    private static Rand<int[]> Deal(int[] cards) => Rand.Below(3).Select(j => Swap(cards, 0, j));

    private static int[] Swap(int[] cards, int i, int j)
    {
        (cards[i], cards[j]) = (cards[j], cards[i]);
        return cards;
    }

    private sealed record Caching(int N)
    {
        private int? square;

        public int Square => square ??= N * N;
    }
}

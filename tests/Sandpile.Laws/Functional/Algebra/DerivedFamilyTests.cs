using System.Numerics;
using Sandpile.Facade;

namespace Sandpile.Laws;

/// <summary>A family that is made from another keeps every promise of a family.</summary>
public class DerivedFamilyTests
{
    private static readonly Family<DyckWord> Words = Families.DyckWords;

    private static readonly Family<int> Numbers = Family.Create("numbers", (m, n) => Enumerable.Range(10 * m, n));

    private static readonly Iso<DyckWord, int[]> Ups = Iso.Create(
        "ups",
        (DyckWord word) => Enumerable.Range(0, word.Letters.Length).Where(i => word.Letters[i]).ToArray(),
        places => DyckWord.Of(Enumerable.Range(0, 2 * places.Length).Select(places.Contains)).OrThrow());

    [Fact]
    public void Pairs_of_objects_that_equal_only_themselves_are_refused()
    {
        Family<object> fresh = Family.Create("fresh objects", (int _) => new[] { new object() });
        Claim distinct = Law.That("a is not b", (object a, object b) => a != b).Over(fresh.Pairs());
        Refused(distinct.CheckUpTo(size: 2), Condition.Comparable, "give it an Equals");
    }

    [Fact]
    public void Joining_the_sizes_keeps_a_sampler()
    {
        Family<Polyomino> sampled = Families.Polyominoes
            .Where("all", _ => true)
            .SampledBy((m, n) => Families.Polyominoes.Sample(m, n))
            .BySize();
        Law<Polyomino> small = Law.That("m + n < 25", (Polyomino p) => p.M + p.N < 25);
        Assert.Throws<LawException>(() => small.Over(sampled).ShouldHoldAtRandom(maxSide: 20, Seed));
    }

    [Fact]
    public void Every_verb_agrees_with_the_listing_however_a_family_was_made()
    {
        AgreesInEachForm(Words);
        AgreesInEachForm(Families.SortedRecurrent<Stochastic>());
        AgreesInEachForm(Words.Where("low words", w => w.Heights().Max() < 3));
        AgreesInEachForm(Ups.Carry(Words));
        AgreesInEachForm(Numbers);
        AgreesInEachForm(Numbers.Where("odd numbers", x => x % 2 == 1));

        static void AgreesInEachForm<T>(Family<T> family)
        {
            Agrees(family.BySize());
            Agrees(family.Pairs());
            Agrees(family.Triples());
            Agrees(family.Pairs().BySize());
            Agrees(family.BySize().Pairs());
        }

        static void Agrees<T>(Family<T> family)
        {
            T[] members = All(family, 1, 2);
            string[] texts = [.. members.Select(member => ByContent.Print(member))];
            Assert.Distinct(texts);
            Assert.Equal(members.Length, family.Count(1, 2).OrThrow());
            Assert.Equal(texts, members.Select((_, rank) => ByContent.Print(family.Unrank(1, 2, rank).OrThrow())));
            Assert.All(members, (member, rank) => Assert.Equal(rank, family.Rank(1, 2, member).OrThrow()));
            Assert.All(members, member => Assert.True(family.Contains(1, 2, member)));
            Refused(family.Unrank(1, 2, members.Length), Condition.InRange);
            Refused(family.Rank(0, 1, members[^1]), Condition.Member);
            Assert.Contains(ByContent.Print(family.Sample(1, 2).Sample(Seed).OrThrow()), texts);
        }
    }

    [Fact]
    public void A_carried_family_holds_only_images()
    {
        Family<int[]> carried = Ups.Carry(Words);
        Assert.True(carried.Contains(0, 3, [0, 2, 4]));
        Assert.False(carried.Contains(0, 3, [4, 2, 0]));
        Assert.False(carried.Contains(1, 2, [1, 2, 3]));
        Refused(carried.Rank(0, 3, [4, 2, 0]), Condition.Member, "[4,2,0] is not one of the images under ups");
        Refused(carried.Rank(1, 2, [1, 2, 3]), Condition.Member);
        Refused(carried.BySize().Rank(0, 40, [1, 2, 3]), Condition.Member);
        Assert.False(carried.Where("all", _ => true).Contains(0, 3, [4, 2, 0]));
    }

    [Fact]
    public void An_image_with_no_equality_is_still_a_member()
    {
        Iso<DyckWord, Box> boxed = Iso.Create("box", (DyckWord word) => new Box(word), box => box.Word);
        Assert.Equal(2, boxed.Carry(Words).Rank(2, 2, new(All(Words, 2, 2)[2])).OrThrow());
    }

    [Fact]
    public void Joined_sizes_and_tuples_are_counted_and_ranked_where_nothing_could_list_them()
    {
        Family<DyckWord> joined = Words.BySize();
        DyckWord sixth = joined.Unrank(0, 20, 5).OrThrow();
        Assert.Equal(joined.Enumerate(0, 20).OrThrow().ElementAt(5), sixth);
        Assert.Equal(5, joined.Rank(0, 20, sixth).OrThrow());

        BigInteger count = joined.Count(size: 40).OrThrow();
        var triples = joined.Triples();
        Assert.Equal(BigInteger.Pow(count, 3), triples.Count(size: 40).OrThrow());
        var drawn = triples.Sample(0, 40).Sample(Seed).OrThrow();
        Assert.Equal(drawn, triples.Unrank(0, 40, triples.Rank(0, 40, drawn).OrThrow()).OrThrow());
    }

    [Fact]
    public void Pairs_are_uniform_and_an_empty_size_has_none()
    {
        Assert.Equal(
            "{(0, 0): 1/4, (0, 1): 1/4, (1, 0): 1/4, (1, 1): 1/4}",
            $"{Numbers.Pairs().Sample(0, 2).Exactly().OrThrow()}");
        var none = Numbers.Where("negative numbers", x => x < 0).Pairs();
        Refused(none.Sample(1, 2).Sample(Seed), Condition.NonEmpty);
        Refused(none.BySize().Sample(1, 2).Sample(Seed), Condition.NonEmpty);
    }

    [Fact]
    public void Pairs_of_your_own_are_shared_among_shards_and_stop_at_the_budget()
    {
        Family<int> many = Family.Create("numbers", (int size) => Enumerable.Range(0, 20 * size));
        Claim claim = Law.That("sums", (int a, int b) => a + b >= 0).Over(many.Pairs());
        IEnumerable<Report> shards = [.. Enumerable.Range(1, 3).Select(i => claim.CheckUpTo(3, Part(i)).OrThrow())];
        Assert.Equal(5600, Sandpiles.Merge(shards.SelectMany(shard => Sandpiles.ToJsonLines([shard])))[0].Cases);
        Refused(claim.CheckUpTo(3, budget: Budget.Times(1e-5)), Condition.WithinBudget);

        static Shard Part(int index) => Shard.Of(index, 3).OrThrow();
    }

    private sealed class Box(DyckWord word)
    {
        public DyckWord Word => word;
    }
}

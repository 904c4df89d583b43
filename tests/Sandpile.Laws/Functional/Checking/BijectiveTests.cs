using Sandpile.Facade;
using static Sandpile.Pure.Bijections;

namespace Sandpile.Laws;

/// <summary>The ways of checking a bijection with little memory give the report of the one that holds a size.</summary>
public class BijectiveTests
{
    private static readonly Family<Polyomino> Polyominoes = Families.Polyominoes;

    private static readonly Family<Polyomino> Listed = Family.Create("polyominoes", (m, n) => All(Polyominoes, m, n));

    private static readonly Polyomino[] Some = All(Polyominoes, 3, 3);

    public static TheoryData<string> Faults => ["none", "collision", "swap", "inverse", "stray"];

    [Theory]
    [MemberData(nameof(Faults))]
    public void Round_trips_and_bits_agree_with_a_table_of_the_members(string fault)
    {
        Iso<Polyomino, Polyomino> iso = Iso.Create(fault, There(fault), p => fault == "inverse" ? Some[0] : p);
        Report oneWay = Law.Bijective("map", iso.To, Listed, Listed).CheckUpTo(3, 3).OrThrow();
        Assert.Equal(fault is "none" or "swap" or "inverse", oneWay.Holds);
        Report literal = Law.Bijective("map", iso, Listed, Listed).CheckUpTo(3, 3).OrThrow();
        Assert.Equal(fault is "none", literal.Holds);

        Claim split = Law.Bijective("map", iso, Polyominoes, Polyominoes);
        Assert.Equal(oneWay, Law.Bijective("map", iso.To, Polyominoes, Polyominoes).CheckUpTo(3, 3).OrThrow());
        Assert.Equal(literal, Sandpiles.Verify(split, 3, 3, threads: 3));
        IEnumerable<Report> shards = Enumerable.Range(1, 5).Select(i => Sandpiles.Verify(split, 3, 3, Part(i, 5)));
        Assert.Equal(literal, Sandpiles.Merge(shards.SelectMany(shard => Sandpiles.ToJsonLines([shard])))[0]);
    }

    [Fact]
    public void An_inverse_that_throws_or_is_wrong_at_one_value_fails_there_in_every_kind_of_family()
    {
        Iso<Polyomino, Polyomino> id = Iso.Identity<Polyomino>();
        Family<Polyomino>[] kinds =
            [Polyominoes, Polyominoes.BySize(), Polyominoes.Where("all", _ => true), id.Carry(Polyominoes), Listed];
        Assert.All(kinds, family =>
        {
            FailsAtSome7(family, _ => Some[8], $"there and back gives {Some[8]}");
            FailsAtSome7(family, _ => throw new NotSupportedException("no"), "it threw NotSupportedException: no");
        });

        static void FailsAtSome7(Family<Polyomino> family, Func<Polyomino, Polyomino> fault, string reason)
        {
            Iso<Polyomino, Polyomino> iso = Iso.Create("id", (Polyomino p) => p, p => p == Some[7] ? fault(p) : p);
            Report report = Law.Bijective("id", iso, family, family).CheckUpTo(3, 3).OrThrow();
            Assert.EndsWith($"for {Some[7]}: the inverse is wrong: {reason}", $"{report}");
        }
    }

    [Fact]
    public void An_inverse_that_leaves_the_family_fails_though_the_map_leads_back()
    {
        Family<int> digits = Family.Create("digits", (int size) => Enumerable.Range(0, size));
        Iso<int, int> last = Iso.Create("last digit", (int x) => x % 10, digit => digit == 2 ? 12 : digit);
        Assert.Equal(
            "last: fails at size 3, for 2: the inverse is wrong: there and back gives 12",
            $"{Law.Bijective("last", last, digits, digits).CheckUpTo(5).OrThrow()}");
    }

    [Fact]
    public void A_target_that_is_missed_is_found_by_each_way()
    {
        Family<Polyomino> most = Polyominoes.Where("others", p => p != Some[17]);
        Claim[] claims =
        [
            Law.Bijective("id", Iso.Identity<Polyomino>(), most, Polyominoes),
            Law.Bijective("id", (Polyomino p) => p, most, Polyominoes),
            Law.Bijective("id", (Polyomino p) => p, most, Polyominoes.BySize()),
            Law.Bijective("id", (Polyomino p) => p, most, Listed),
        ];
        Assert.All(claims, claim =>
            Assert.Equal(Some[17], claim.CheckUpTo(3, 3).OrThrow().Counterexample!.InputAs<Polyomino>()));
    }

    [Fact]
    public void One_size_is_shared_among_shards()
    {
        Claim claim = Law.Bijective("Φ", Phi, Families.SortedRecurrent<Abelian>(), Polyominoes);
        long whole = claim.CheckUpTo(5, 5).OrThrow().Cases;
        Assert.InRange(claim.CheckUpTo(5, 5, Part(1, 2)).OrThrow().Cases, whole * 0.4, whole * 0.6);
    }

    private static Shard Part(int index, int count) => Shard.Of(index, count).OrThrow();

    private static Func<Polyomino, Polyomino> There(string fault) => p => fault switch
    {
        "collision" when p == Some[5] => Some[30],
        "swap" when p == Some[5] => Some[30],
        "swap" when p == Some[30] => Some[5],
        "stray" when p == Some[5] => default,
        _ => p,
    };
}

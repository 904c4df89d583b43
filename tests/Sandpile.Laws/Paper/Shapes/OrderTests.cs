namespace Sandpile.Laws;

[Trait(Core, Core)]
public class OrderTests
{
    [Fact]
    public void Values_go_by_the_sum_of_the_size_then_by_m_then_in_the_order_of_their_family()
    {
        InOrder(Listed(Families.Stable));
        InOrder([.. Listed(Families.Stable).Select(c => c.ToConfiguration())]);
        InOrder(Listed(Families.Recurrent<Stochastic>()));
        InOrder(Listed(Families.SortedRecurrent<Abelian>()));
        InOrder(Listed(Families.ParkingConfigurations));
        InOrder(Listed(Families.FerrersDiagrams));
        InOrder(Listed(Families.FerrersPairs<Stochastic>()));
        InOrder(Listed(Families.LabelledFerrersPairs<Stochastic>()));
        InOrder(Listed(Families.Polyominoes));
        InOrder(Listed(Families.MotzkinPaths));
        InOrder(Listed(Families.DyckWords));
    }

    [Fact]
    public void The_default_is_the_least_value_and_another_type_has_no_place()
    {
        IComparable least = default(Polyomino);
        Assert.Equal((0, 1), (least.CompareTo(Polyomino.Parse("NE|EN")), least.CompareTo(null)));
        Assert.Throws<ArgumentException>(() => least.CompareTo(default(DyckWord)));
    }

    [Fact]
    public void Values_go_in_the_sorted_set_of_LanguageExt()
    {
        Polyomino[] all = Listed(Families.Polyominoes);
        Assert.Equal(all, LanguageExt.Prelude.toSet(Enumerable.Reverse(all).Concat(all)).ToArray());
    }

    private static T[] Listed<T>(Family<T> family) =>
        [.. Enumerable.Range(1, 5).SelectMany(size => family.Enumerate(size).OrThrow())];

    private static void InOrder<T>(T[] values)
        where T : IComparable<T>, IComparable
    {
        Assert.Equal(values, Enumerable.Reverse(values).Order());
        Assert.All(values, value => Assert.Equal(0, value.CompareTo(value)));
        Assert.All(values.Zip(values.Skip(1)), next => Assert.True(next.Item1.CompareTo((object)next.Item2) < 0));
    }
}

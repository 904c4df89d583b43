namespace Sandpile.Laws;

public class AbelianTests
{
    [Fact]
    public void Figure_1_topples_three_times()
    {
        Toppling[] trace = [.. Abelian.Trace(Pile("(2,1;0,2)"))];
        Assert.Equal("(0,1;1,3) (1,2;1,0) (1,0;2,1)", Joined(trace.Select(toppling => toppling.After)));
        Assert.Equal("(2,1;0,2) → (0,1;1,3) by top vertex 1", $"{trace[0]}");
        Assert.Equal("(1,0;2,1) after topplings (1,1;0,1)", $"{Abelian.Stabilise(Pile("(2,1;0,2)"))}");
    }

    [Fact]
    [Trait(Vectors, Vectors)]
    public void The_closed_form_is_toppling_one_vertex_at_a_time()
    {
        Law.Agree<Configuration, object>("closed form", ClosedForm, c => Literal.Stabilise([.. c.Top], [.. c.Bottom]))
            .ShouldHold(Gens.Configuration(20, maxLoad: 5), Seed, 500);

        static object ClosedForm(Configuration c)
        {
            Stabilisation end = Abelian.Stabilise(c);
            Configuration stable = end.Configuration;
            return (stable.Top, stable.Bottom, end.Topplings.Top, end.Topplings.Bottom);
        }
    }

    [Fact]
    [Trait(Vectors, Vectors)]
    public void Huge_piles_take_no_longer()
    {
        Assert.Equal("(0,0;2,2) after topplings (98,48;48,48)", $"{Abelian.Stabilise(Pile("(100,0;0,0)"))}");
        Stabilisation end = Abelian.Stabilise(Pile("(1000000000000000000,0,5;7,100000000000000000,0,3)"));
        Assert.Equal(("(3,3,0;2,3,3,2)", 524999999999999999), ($"{end.Configuration}", end.Topplings.Top[0]));
    }

    [Fact]
    [Trait(Vectors, Vectors)]
    public void Topplings_balance_the_books_even_when_their_total_passes_64_bits()
    {
        long[] top = [(1L << 62) - 5000, .. Enumerable.Range(0, 40).Select(i => 3L * i)];
        Configuration c = Configuration.Of(top, [5, 700]).OrThrow();
        Stabilisation end = Abelian.Stabilise(c);
        Int128 fromTop = end.Topplings.Top.Aggregate(Int128.Zero, (sum, count) => sum + count);
        Int128 fromBottom = end.Topplings.Bottom.Sum();
        Assert.True(end.Topplings.Total == fromTop + fromBottom && fromTop > long.MaxValue);
        Assert.Equal(Left(c.Top, fromBottom, c.N, end.Topplings.Top), end.Configuration.Top);
        Assert.Equal(Left(c.Bottom, fromTop, c.M + 1, end.Topplings.Bottom), end.Configuration.Bottom);
        Assert.True(Abelian.IsRecurrent(end.Configuration));

        static IEnumerable<int> Left(IEnumerable<long> side, Int128 gain, Int128 degree, IEnumerable<long> counts) =>
            side.Zip(counts, (height, count) => checked((int)(height + gain - (degree * count))));
    }

    [Fact]
    public void The_caller_chooses_the_order()
    {
        Configuration c = Pile("(2,5,2;0,4)");
        Assert.Equal(Vertex.Top(1), FirstToTopple(TopplingOrder.First));
        Assert.Equal(Vertex.Bottom(2), FirstToTopple(TopplingOrder.Last));
        Assert.Equal(Vertex.Top(2), FirstToTopple(TopplingOrder.By((now, vertex) => -now.Height(vertex))));

        Vertex FirstToTopple(TopplingOrder order) => Abelian.Trace(c, order).First().Vertex;
    }

    [Fact]
    public void A_trace_is_lazy()
    {
        IEnumerable<Toppling> trace = Abelian.Trace(Pile("(1000000000000000000,0;0,0)"));
        Assert.Equal(Pile("(999999999999999998,0;1,1)"), trace.First().After);
    }

    [Fact]
    public void A_vertex_topples_when_it_reaches_its_degree()
    {
        Assert.Equal(Pile("(2,2;0,2)"), Abelian.Topple(Pile("(1,1;3,2)"), Vertex.Bottom(1)).OrThrow().After);
        const string TooFew = "bottom vertex 2 holds 2 grains; it topples only with at least 3";
        Refused(Abelian.Topple(Pile("(1,1;3,2)"), Vertex.Bottom(2)), Condition.Unstable, TooFew);
        Refused(Abelian.Topple(Pile("(1,1;3,2)"), Vertex.Top(3)), Condition.InRange, "there is no top vertex 3");
    }

    [Fact]
    public void Topplings_compare_by_content()
    {
        Toppling[] others = [Shake("(2,2;0,0)", 2, "10"), Shake("(2,2;0,0)", 1, "01"), Shake("(2,3;0,0)", 1, "10")];
        ComparesByContent(() => Shake("(2,2;0,0)", 1, "10"), others);
        Assert.False(Shake("(2,2;0,0)", 1, "10").Equals(null));

        static Toppling Shake(string pile, int vertex, string coins) =>
            Stochastic.Topple(Pile(pile), Vertex.Top(vertex), default).Replay(Coins(coins)).OrThrow();
    }
}

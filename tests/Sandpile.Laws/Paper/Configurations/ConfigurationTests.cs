namespace Sandpile.Laws;

[Trait(Core, Core)]
public class ConfigurationTests
{
    [Theory]
    [InlineData("(;0)", 0, 1, 0, 0, true, true)]
    [InlineData("(;1)", 0, 1, 1, 1, false, true)]
    [InlineData("(2,1;0,2)", 2, 2, 5, 1, false, false)]
    [InlineData("(1,1;2,0)", 2, 2, 4, 0, true, false)]
    [InlineData("(1,0;0,2)", 2, 2, 3, -1, true, false)]
    [InlineData("(0,1;0,3)", 2, 2, 4, 0, false, true)]
    public void A_configuration_knows_its_size_level_stability_and_order(
        string text, int m, int n, long grains, long level, bool stable, bool sorted)
    {
        Configuration c = Pile(text);
        Assert.Equal((m, n, grains, level, stable, sorted), (c.M, c.N, c.Grains, c.Level, c.IsStable, c.IsSorted));
    }

    [Fact]
    public void Example_2_3_has_its_vector_k_and_its_sorted_form()
    {
        StableConfiguration c = StableConfiguration.Parse("(3,1,3,2,3;2,0,4,3)");
        Assert.Equal(("0 1 2 5", "(1,2,3,3,3;0,2,3,4)", 1), (Joined(c.K()), $"{c.Sorted()}", c.Level));
    }

    [Fact]
    public void The_counting_sort_is_a_sort() =>
        Law.Agree(
            "sort",
            (StableConfiguration c) => (c.Sorted().ToConfiguration(), c.IsSorted),
            c => (c.ToConfiguration().Sorted(), c.ToConfiguration().IsSorted))
            .ShouldHold(Gens.Stable(200), Seed);

    [Fact]
    public void A_grain_goes_on_the_vertex_named()
    {
        Configuration c = Pile("(0,1;2,3,4)");
        Vertex[] present = [Vertex.Top(1), Vertex.Top(2), Vertex.Bottom(1), Vertex.Bottom(3)];
        Vertex[] absent = [Vertex.Top(0), Vertex.Top(3), Vertex.Bottom(4)];
        Assert.Equal(
            "(1,1;2,3,4) (0,2;2,3,4) (0,1;3,3,4) (0,1;2,3,5)",
            Joined(present.Select(vertex => c.AddGrain(vertex).OrThrow())));
        Assert.All(absent, vertex => Refused(c.AddGrain(vertex), Condition.InRange, $"there is no {vertex}"));
    }

    [Fact]
    public void Bad_heights_are_refused_by_vertex()
    {
        Refused(Configuration.Of([0, -1], [0]), Condition.InRange, "top vertex 2 holds -1 grains");
        Refused(Configuration.Of([0, 1], [-7, 0]), Condition.InRange, "bottom vertex 1 holds -7 grains");
        Refused(Configuration.Of([1], []), Condition.InRange, "n is 0");
        Refused(StableConfiguration.Empty(-1, 1), Condition.InRange, "m is -1");
        Refused(StableConfiguration.Empty(1, 200_000_001), Condition.InRange, "at most 200000000");
        Refused(StableConfiguration.Empty(100_000_001, 100_000_000), Condition.InRange, "m + n is 200000001");
    }

    [Fact]
    public void The_grains_in_all_stay_below_two_to_the_62()
    {
        const long Most = (1L << 62) - 1;
        Configuration full = Configuration.Of([Most - 2], [1]).OrThrow().AddGrain(default).OrThrow();
        Assert.Equal(Most, full.Grains);
        Refused(full.AddGrain(Vertex.Top(1)), Condition.InRange, "too many grains");
        Refused(Configuration.Of([Most], [0, 1]), Condition.InRange, "too many grains by bottom vertex 2");
        Refused(Configuration.Of([1, long.MaxValue], [long.MaxValue]), Condition.InRange, "grains by top vertex 2");
    }

    [Fact]
    public void A_level_past_two_to_the_31_does_not_overflow() =>
        Assert.Equal(-2_500_000_000, StableConfiguration.Empty(50_000, 50_000).OrThrow().Level);

    [Fact]
    public void Configurations_compare_by_content()
    {
        string[] others = ["(1,0;1,2)", "(0,1;2,1)", "(0;1,1,1)"];
        ComparesByContent(() => Pile("(0,1;1,2)"), [.. others.Select(Pile), Pile("(0;1,1,2)")]);
        StableConfiguration[] stable = [.. others.Select(text => StableConfiguration.Parse(text))];
        ComparesByContent(() => StableConfiguration.Parse("(0,1;1,2)"), stable);
    }
}

using System.Numerics;

namespace Sandpile.Laws;

public class ViolationTests
{
    [Fact]
    public void A_violation_names_the_condition_the_place_and_the_numbers()
    {
        Violation violation = Refused(StableConfiguration.Of(Pile("(0,1,1;1,5)")), Condition.Stable);
        Assert.Equal(
            ("bottom vertex 2", "bottom vertex 2 holds 5 grains; stable means at most 3"),
            (violation.Place, violation.ToString()));
        Assert.Equal("5 3", Joined(violation.Numbers));
    }

    [Fact]
    public void Whole_numbers_of_any_width_are_kept() =>
        Assert.Equal(
            "1 2 3",
            Joined(Violation.Of(Condition.Other, "here", $"{1} {"x"} {2L} {0.5} {new BigInteger(3)}").Numbers));

    [Fact]
    public void Violations_compare_by_content() =>
        ComparesByContent(
            () => Say("a"),
            Say("b"),
            Say("a").At(1, 2),
            Violation.Of(Condition.Path, "here", $"a"),
            Violation.Of(Condition.Other, "there", $"a"));

    [Fact]
    public void No_violation_equals_null() => Assert.False(Say("a").Equals(null));

    [Fact]
    public void OrThrow_carries_the_violation() =>
        Throws(() => Shard.Of(3, 2).OrThrow(), Condition.InRange, "the shard is 3; it must be at most 2");

    private static Violation Say(string message) => Violation.Of(Condition.Other, "here", $"{message}");
}

using Sandpile.Facade;

namespace Sandpile.Laws;

/// <summary>Ordinary C# that changes things in place must never get a false law proved.</summary>
public class GuardTests
{
    private static readonly Family<int[]> OneTwo = Family.Create<int[]>("pairs", (_, _) => [[1, 2]]);

    private static readonly Family<int[]> Reused = Family.Create("words", (int size) => WordsInOneBuffer(size));

    [Fact]
    public void A_map_that_changes_its_input_is_refused_by_every_kind_of_law()
    {
        Claim[] claims =
        [
            Law.Agree("reverse = id", (int[] a) => Reversed(a), a => a).Over(OneTwo),
            Law.Agree("id = reverse", (int[] a) => a, Reversed).Over(OneTwo),
            Law.Agree("twice", (int[] a) => Reversed(a), Reversed).Over(OneTwo),
            Law.That("palindrome", (int[] a) => Reversed(a).SequenceEqual(a)).Over(OneTwo),
            Law.That("throws after", (int[] a) => Reversed(a)[2] > 0).Over(OneTwo),
            Law.That("narrowed", (int[] a) => a[0] == 2).Over(OneTwo.Where("all", a => Reversed(a).Length > 0)),
            Law.Bijective<int[], int[]>("reverse", Reversed, OneTwo, OneTwo),
            Law.Equidistributed("first", OneTwo, a => Reversed(a)[0], a => a[0]),
        ];
        Assert.All(claims, claim => Refused(claim.CheckUpTo(1, 1), Condition.Unchanged, "changed its input"));
        Refused(OneTwo.Tally(1, 1, a => Reversed(a)[0]), Condition.Unchanged, "changed its input");
    }

    [Fact]
    public void So_is_one_that_changes_something_deep_inside_it()
    {
        Changes(new List<List<int>> { new() { 1 } }, rows => rows[0].Add(2));
        Changes((1, new int[1]), pair => pair.Item2[0]++);
        Changes(new Box([1, 2]), box => Reversed(box.Values));
        Changes(new Word([1, 2]), word => Reversed(word.Letters));
        Changes(new Dictionary<int, int> { [1] = 1 }, map => map[1]++);
        Changes(ImmutableArray.Create<int[]>([[1, 2]]), rows => Reversed(rows[0]));
        Changes(new int[2, 2], grid => grid[1, 1]++);

        static void Changes<T>(T value, Action<T> change)
        {
            Law<T> law = Law.That<T>("changes", input =>
            {
                change(input);
                return true;
            });
            Throws(() => law.At(value), Condition.Unchanged, "changed its input");
        }
    }

    [Fact]
    public void Filling_a_cache_or_reading_a_lazy_or_circular_input_is_no_change()
    {
        Assert.True(Law.That("cached", (Box box) => box.Sum == 3).At(new([1, 2])).Holds);
        Assert.True(Law.That("hashed", (Word word) => word.GetHashCode() != 0).At(new([1, 2])).Holds);
        IEnumerable<int> endless = Sequences.Iterate(0, n => n + 1);
        Assert.True(Law.That("lazy", (IEnumerable<int> items) => items.First() == 0).At(endless).Holds);
        Box circle = new([]);
        circle.Next = circle;
        Assert.True(Law.That("circular", (Box box) => box.Next == box).At(circle).Holds);
    }

    [Fact]
    public void Two_sides_that_share_a_buffer_are_compared_as_each_left_it()
    {
        int[] buffer = new int[1];
        Word word = new(buffer);
        Assert.False(Law.Agree("arrays", (int n) => Fill(n), n => Fill(n + 1)).At(0).Holds);
        Assert.False(Law.Agree("lazy", (int n) => Fill(n).Select(x => x), n => Fill(n + 1).Select(x => x)).At(0).Holds);
        Assert.False(
            Law.Agree("own Equals", (int n) => (Fill(n), word).word, n => (Fill(n + 1), word).word).At(0).Holds);

        Family<int> numbers = Family.Create("numbers", (int size) => Enumerable.Range(0, size));
        Assert.False(Law.Equidistributed("shifted", numbers, Fill, n => Fill(n + 1)).CheckUpTo(3).OrThrow().Holds);

        int[] Fill(int value)
        {
            buffer[0] = value;
            return buffer;
        }
    }

    [Fact]
    public void A_listing_that_reuses_its_buffer_is_refused()
    {
        Claim claim = Law.That("every word starts with 1", (int[] word) => word[0] == 1).Over(Reused);
        Refused(claim.CheckUpTo(size: 3), Condition.Unchanged, "reused buffer");
        Throws(() => Sandpiles.Verify(claim, size: 3), Condition.Unchanged, "reused buffer");
        Throws(() => Sandpiles.List(Reused, 0, 2).ToArray(), Condition.Unchanged, "reused buffer");
        Refused(Reused.Tally(0, 3, word => word.Sum()), Condition.Unchanged, "reused buffer");
        Refused(Reused.Sample(0, 3).Sample(Seed), Condition.Unchanged, "reused buffer");
    }

    [Fact]
    public void A_member_that_is_listed_twice_cannot_stand_in_for_one_that_is_missing()
    {
        Family<int> twice = Family.Create<int>("repeats", _ => [1, 1]);
        Family<int> two = Family.Create<int>("numbers", _ => [1, 2]);
        Refused(Law.Bijective("id", Iso.Identity<int>(), twice, two).CheckUpTo(1), Condition.Listable, "listed twice");
    }

    [Fact]
    public void An_exception_that_comes_late_is_a_counterexample_or_a_refusal_and_is_kept()
    {
        Law<int> late = Law.Agree("late", (int n) => Enumerable.Range(0, 2).Select(i => n / i), n => [n]);
        Family<int> ones = Family.Create<int>("ones", _ => [1]);
        LawException failed = Assert.Throws<LawException>(() => late.Over(ones).ShouldHoldUpTo(size: 1));
        Assert.IsType<DivideByZeroException>(failed.InnerException);

        Family<int> broken = Family.Create("quotients", (m, n) => Enumerable.Range(0, 2).Select(i => i / (m - 1)));
        Claim claim = Law.That<int>("true", _ => true).Over(broken);
        Refused(claim.CheckUpTo(2, 2), Condition.Listable, "listing the cases at (1,1) threw DivideByZeroException");
        Action[] checks = [() => claim.ShouldHoldUpTo(2, 2), () => claim.ShouldHoldAtRandom(2, Seed)];
        Assert.All(checks, check =>
            Assert.IsType<DivideByZeroException>(Assert.Throws<ViolationException>(check).InnerException));
    }

    [Fact]
    public void A_check_of_no_cases_does_not_pass()
    {
        Claim empty = Law.That<int>("absurd", _ => false).Over(Family.Create<int>("nothing", _ => []));
        Assert.Contains("no case was checked", Assert.Throws<LawException>(() => empty.ShouldHoldUpTo(3, 3)).Message);
        Assert.Throws<ViolationException>(() => empty.ShouldHoldAtRandom(3, Seed));
    }

    private static int[] Reversed(int[] items)
    {
        Array.Reverse(items);
        return items;
    }

    private static IEnumerable<int[]> WordsInOneBuffer(int length)
    {
        int[] word = new int[length];
        for (int bits = 0; bits < 1 << length; bits++)
        {
            for (int i = 0; i < length; i++)
                word[i] = (bits >> i) & 1;
            yield return word;
        }
    }

    private sealed class Box(int[] values)
    {
        private int? sum;

        public int[] Values => values;

        public int Sum => sum ??= values.Sum();

        public Box? Next { get; set; }
    }

    private sealed class Word(int[] letters)
    {
        private int hash;

        public int[] Letters => letters;

        public override bool Equals(object? obj) => obj is Word other && Letters.SequenceEqual(other.Letters);

        public override int GetHashCode() => hash == 0 ? hash = 1 + letters.Length : hash;
    }
}

using System.Collections;

namespace Sandpile.Laws;

public class ByContentTests
{
    [Fact]
    public void Sequences_go_by_their_items_in_order()
    {
        Same(
            "[1,2]",
            Enumerable.Range(1, 2),
            (int[])[1, 2],
            new List<int> { 1, 2 },
            ImmutableArray.Create(1, 2),
            (IEnumerable<int>)[1, 2],
            Yielded());
        Differ((int[])[1, 2], (int[])[2, 1], (int[])[1, 2, 3], new HashSet<int> { 1, 2 }, "[1,2]", null);
        Assert.True(Law.Agree("cells", (Polyomino p) => p.Cells(), p => p.Cells()).At(default).Holds);

        static IEnumerable<int> Yielded()
        {
            yield return 1;
            yield return 2;
        }
    }

    [Fact]
    public void Sets_and_dictionaries_go_by_their_items_in_any_order()
    {
        Same("{1,2}", new SortedSet<int> { 1, 2 }, new HashSet<int> { 2, 1 }, ImmutableHashSet.Create(2, 1));
        Same(
            "{(1, [5]),(2, [])}",
            new SortedDictionary<int, int[]> { [1] = [5], [2] = [] },
            new Dictionary<int, int[]> { [2] = [], [1] = [5] });
        Differ(new HashSet<int> { 1, 2 }, new HashSet<int> { 1 }, new HashSet<int> { 1, 3 });
        Differ(
            new Dictionary<int, int> { [1] = 2 },
            new Dictionary<int, int> { [1] = 3 },
            new Dictionary<int, int> { [2] = 2 });
    }

    [Fact]
    public void What_is_more_than_its_items_is_never_taken_for_equal()
    {
        Differ(Array.CreateInstance(typeof(int), 2, 3), Array.CreateInstance(typeof(int), 3, 2), new int[6]);
        Differ(new Tagged("a"), new Tagged("b"));
        Differ(Enumerable.Range(1, 2).GroupBy(_ => "a").Single(), Enumerable.Range(1, 2).GroupBy(_ => "b").Single());
    }

    private static void Same(string printed, params object[] values)
    {
        Assert.Equal(printed, ByContent.Print(values[0]));
        Assert.Single(values.Select(value => new ContentKey<object>(value)).ToHashSet());
    }

    private static void Differ(object value, params object?[] others) =>
        Assert.All(
            others,
            other => Assert.False(ByContent.Comparer.Equals(value, other) || ByContent.Comparer.Equals(other, value)));

    private sealed record Tagged(string Tag) : IEnumerable
    {
        public IEnumerator GetEnumerator() => Array.Empty<int>().GetEnumerator();
    }
}

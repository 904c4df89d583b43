using System.Runtime.CompilerServices;
using System.Text;
using Fractions;

namespace Sandpile.Laws;

/// <summary>Objects that are shared or changed where no one comparison would show it.</summary>
public class SharingTests
{
    private static readonly Family<int> Sizes = Family.Create("sizes", (int size) => new[] { size });

    [Fact]
    public void A_list_that_holds_one_buffer_many_times_is_refused()
    {
        IsRefused(word => word);
        IsRefused(word => (word.Length, word));
        IsRefused(word => new Boxed(word));
        IsRefused(word => new List<int[]> { word });

        static void IsRefused<T>(Func<int[], T> wrap)
        {
            Family<T> words = Family.Create("words", (int size) => Backtrack(size, wrap));
            Refused(Law.That("anything", (T _) => true).Over(words).CheckUpTo(3), Condition.Unchanged, "reused buffer");
            Refused(words.Count(3), Condition.Unchanged, "reused buffer");
        }
    }

    [Fact]
    public void Members_may_share_a_part_if_they_differ_or_be_equal_if_they_share_none()
    {
        int[] shared = [1];
        Assert.Equal(2, Family.Create<(int[], int)>("marked", _ => [(shared, 0), (shared, 1)]).Count(1).OrThrow());
        Assert.Equal(2, Family.Create<int[]>("copies", _ => [[1], [1]]).Count(1).OrThrow());
        Assert.Equal(8, Family.Create("words", (int size) => Backtrack(size, Enumerable.ToArray)).Count(3).OrThrow());
    }

    [Fact]
    public void A_change_that_the_type_s_own_Equals_ignores_is_seen()
    {
        Family<Graph> graphs = Family.Create("graphs", (int size) => new[] { new Graph(size, [1, 2]) });
        Law<Graph> law = Law.Agree("no edge is lost", (Graph g) => g.Edges.RemoveAll(e => e == 1) - 1, _ => 0);
        Refused(law.Over(graphs).CheckUpTo(2), Condition.Unchanged, "changed its input");
    }

    [Fact]
    public void A_branch_that_grows_in_a_private_field_is_no_cache()
    {
        Family<Twig> twigs = Family.Create("twigs", (int _) => new[] { new Twig() });
        Law<Twig> law = Law.Agree("growing keeps the length", (Twig t) => t.Grown().Length, t => t.Length);
        Refused(law.Over(twigs).CheckUpTo(1), Condition.Unchanged, "changed its input");
    }

    [Fact]
    public void A_property_that_is_filled_on_first_use_is_one_if_Equals_ignores_it()
    {
        Family<Graph> graphs = Family.Create("graphs", (int size) => new[] { new Graph(size, [2, 1]) });
        Assert.True(Law.That("least", (Graph g) => g.InOrder[0] == 1).Over(graphs).CheckUpTo(2).OrThrow().Holds);
    }

    [Fact]
    public void A_digest_tells_apart_structs_that_print_alike() =>
        Assert.NotEqual(Digest.Of(new DateTime(1, DateTimeKind.Utc)), Digest.Of(new DateTime(2, DateTimeKind.Utc)));

    [Fact]
    public void One_object_that_is_given_as_both_results_is_refused_if_it_was_refilled()
    {
        StringBuilder text = new();
        Claim[] refilled =
        [
            Law.Agree("n = -n", (int n) => text.Clear().Append(n), n => text.Clear().Append(-n)).Over(Sizes),
            Law.Equidistributed("n ~ -n", Sizes, n => text.Clear().Append(n), n => text.Clear().Append(-n)),
        ];
        Assert.All(refilled, claim => Refused(claim.CheckUpTo(3), Condition.Unchanged, "earlier result"));
        Assert.True(Law.Agree("same", (int _) => text, _ => text).Over(Sizes).CheckUpTo(3).OrThrow().Holds);
    }

    [Fact]
    public void So_is_a_lazy_view_of_a_buffer_under_a_comparer()
    {
        int[] buffer = [0];
        var byItems = EqualityComparer<IEnumerable<int>>.Create((a, b) => a!.SequenceEqual(b!));
        Claim claim = Law.Agree("n = -n", (int n) => View(n), n => View(-n), byItems).Over(Sizes);
        Refused(claim.CheckUpTo(3), Condition.Unchanged, "earlier result");

        IEnumerable<int> View(int value)
        {
            buffer[0] = value;
            return Enumerable.Range(0, 1).Select(i => buffer[i]);
        }
    }

    [Fact]
    public void A_comparer_needs_no_hash()
    {
        var byParity = EqualityComparer<int>.Create((a, b) => (a - b) % 2 == 0);
        Assert.True(Law.Equidistributed("even", Sizes, n => n, n => n + 2, byParity).CheckUpTo(3).OrThrow().Holds);
        Assert.False(Law.Equidistributed("odd", Sizes, n => n, n => n + 1, byParity).CheckUpTo(3).OrThrow().Holds);
    }

    [Fact]
    public void No_kind_of_NaN_is_at_most_anything()
    {
        Assert.False(Law.AtMost("0/0", (int _) => new Fraction(0, 0), _ => new Fraction(5)).At(1).Holds);
        Assert.False(Law.AtMost("in a tuple", (int _) => (double.NaN, 1), _ => (0.0, 0)).At(1).Holds);
        Assert.True(Law.AtMost("neither", (int _) => (0.5, 1), _ => (1.0, 0)).At(1).Holds);
    }

    [Fact]
    public void An_inline_array_is_all_of_its_items()
    {
        Assert.True(Law.Agree("equal", (int n) => Pair(n), Pair).At(1).Holds);
        Assert.Equal("[0,1]", Law.Agree("last", (int n) => Pair(n), n => Pair(-n)).Over(Sizes)
            .CheckUpTo(1).OrThrow().Counterexample?.Left);

        static Two Pair(int last)
        {
            Two pair = default;
            pair[1] = last;
            return pair;
        }
    }

    private static List<T> Backtrack<T>(int length, Func<int[], T> keep)
    {
        List<T> all = [];
        int[] word = new int[length];
        Fill(0);
        return all;

        void Fill(int place)
        {
            if (place == length)
                all.Add(keep(word));
            for (int bit = 0; place < length && bit < 2; bit++)
            {
                word[place] = bit;
                Fill(place + 1);
            }
        }
    }

    [InlineArray(2)]
    private struct Two
    {
        private int first;
    }

    private sealed class Boxed(int[] letters)
    {
        public int[] Letters { get; } = letters;
    }

    private sealed class Twig
    {
        private Twig? next;

        public int Length => 1 + (next?.Length ?? 0);

        public Twig Grown()
        {
            next = new();
            return this;
        }
    }

    private sealed record Graph(int Id, List<int> Edges)
    {
        public int[] InOrder => field ??= [.. Edges.Order()];

        public bool Equals(Graph? other) => Id == other?.Id;

        public override int GetHashCode() => Id;
    }
}

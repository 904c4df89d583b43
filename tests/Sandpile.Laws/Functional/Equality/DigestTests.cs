using LanguageExt;
using Sandpile.Facade;

namespace Sandpile.Laws;

/// <summary>The digest of a listing must be the same in every process, and in every release.</summary>
public class DigestTests
{
    private static readonly object?[] Members =
    [
        null, true, 1.5, "a", (int[])[2, 1], new List<char> { 'a' }, (1, "b"), new int[1, 2], Option<int>.Some(1),
        new Dictionary<int, int[]> { [2] = [1], [1] = [] }, new Row([1], new([], null)), new Numbered(7, "a"),
        Configuration.Parse("(1;0,2)"), new Func<int>(() => 1),
    ];

    [Fact]
    public void A_shard_that_1_1_0_stored_merges_with_a_new_one()
    {
        string stored = """
            {"format":1,"law":"true","statement":"true","holds":true,"cases":14,"counterexample":null,"m":0,
            "n":1,"reach":1,"shard":1,"shards":2,"job":"a534a21e8099f552","index":1,"laws":1,"block":0,
            "family":"members, by size","listing":"5ee91971f81aca81"}
            """.ReplaceLineEndings("");
        Assert.Equal(Members.Length, Sandpiles.Merge([stored, Line(Members, 2)])[0].Cases);
    }

    // The salt stands for the seed that each process gives to HashCode and to strings.
    [Fact]
    public void Shards_over_a_type_that_stores_its_hash_merge()
    {
        Merges(salt => [new QuickToReject([1], salt), new QuickToReject([2], salt)]);
        Merges(salt => [new Coded("a", salt), new Coded("b", salt)]);
    }

    [Fact]
    public void An_id_that_serves_as_the_hash_still_tells_the_order() =>
        Merges(_ => [new Numbered(1, "a"), new Numbered(2, "a")]);

    [Fact]
    public void So_do_shards_over_the_hashed_collections_of_LanguageExt()
    {
        Merges(salt => [Prelude.toHashSet(Keys("abcdefgh", salt)), Prelude.toHashSet(Keys("abc", salt))]);
        Merges(salt => [Numbering("abcdefgh", salt), Numbering("hgfedcba", salt)]);

        static IEnumerable<Coded> Keys(string letters, int salt) => letters.Select(c => new Coded($"{c}", salt));

        static HashMap<Coded, int> Numbering(string letters, int salt) =>
            Prelude.toHashMap(Keys(letters, salt).Select((key, i) => (key, i)));
    }

    private static void Merges(Func<int, object[]> list)
    {
        string first = Line(list(1), 1);
        Assert.True(Sandpiles.Merge([first, Line(list(2), 2)])[0].Holds);
        Throws(() => Sandpiles.Merge([first, Line(list(2).Reverse(), 2)]), Condition.CompleteJob, "listings differ");
    }

    private static string Line(IEnumerable<object?> members, int shard)
    {
        Claim claim = Law.That<object?>("true", _ => true).Over(Family.Create("members", (int _) => members));
        return Sandpiles.ToJsonLines([Sandpiles.Verify(claim, 1, Shard.Of(shard, 2).OrThrow())]).Single();
    }

    private sealed record Row(List<int> Values, Row? Next)
    {
        private readonly Lazy<int> sum = new(Values.Sum);

        public int Sum => sum.Value;
    }

    private sealed class QuickToReject(int[] letters, int salt)
    {
        private readonly int[] letters = letters;
        private readonly int hashCode = letters.Aggregate(salt, HashCode.Combine);

        public override bool Equals(object? obj) =>
            obj is QuickToReject other && hashCode == other.hashCode && letters.SequenceEqual(other.letters);

        public override int GetHashCode() => hashCode;
    }

    private sealed class Coded(string text, int salt)
    {
        private readonly string text = text;
        private readonly int code = HashCode.Combine(text, salt);

        public override bool Equals(object? obj) => obj is Coded other && text == other.text;

        public override int GetHashCode() => code;
    }

    private sealed class Numbered(int id, string name)
    {
        private readonly int id = id;

        public string Name => name;

        public override bool Equals(object? obj) => obj is Numbered other && id == other.id;

        public override int GetHashCode() => id;
    }
}

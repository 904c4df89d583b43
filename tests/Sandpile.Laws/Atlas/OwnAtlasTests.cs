using static Sandpile.Laws.Asked;

namespace Sandpile.Laws;

public sealed class OwnAtlasTests
{
    /// <summary>A Dyck word is 1, the left tree, 0, the right tree.</summary>
    private static readonly Iso<DyckWord, Tree> Branch = Iso.Create(
        "branch", (DyckWord word) => Parse(new(word.Letters))!, tree => DyckWord.Of(Letters(tree)).OrThrow());

    private static readonly Iso<Tree, Tree> Mirror = Iso.Create("mirror", (Tree t) => Flip(t)!, t => Flip(t)!);

    private static readonly Atlas Mine = Atlas.Standard.With(Branch).With(Mirror);

    [Fact]
    public void A_map_is_found_through_a_users_own_type()
    {
        Iso<Polyomino, DyckWord> hidden = Bijections.Beta >> Branch >> Mirror >> Branch.Inverse;
        var question = Question.WhichMap(Polyominoes, hidden.To, size: 6);
        Answer<Polyomino, DyckWord> answer = Assert.Single(Find(question, depth: 4, Mine).Answers);
        Assert.Equal("beta >> branch >> mirror >> branch^-1", answer.Route.ToString());
        Assert.True(Check(answer.Over(Polyominoes), size: 8).Holds);
        Assert.Empty(Find(question, depth: 4).Answers);
    }

    [Fact]
    public void A_users_own_objects_take_their_size_from_the_nearest_image()
    {
        IEnumerable<(Tree, int)> table =
            UpTo(DyckWords, 6).Select(Branch.To).Select(t => (t, Nodes(t) - RightSpine(t)));
        var findings = Find(Question.WhichStatistic(table), depth: 2, Mine);
        Assert.Equal("value = m + n - dyck-returns after branch^-1", Statements(findings)[0]);
    }

    [Fact]
    public void None_says_when_the_objects_have_no_size_to_put_in_a_formula()
    {
        Atlas alone = Atlas.Empty.With(Statistic.Create("spine", (Tree tree) => RightSpine(tree)));
        var question = Question.WhichStatistic(Branch.Carry(DyckWords), t => Nodes(t) - RightSpine(t), size: 6);
        Assert.Contains("no term in the size was tried", Find(question, depth: 1, alone).Remark);
    }

    [Fact]
    public void Values_that_differ_only_for_want_of_an_Equals_are_called_so()
    {
        var question = Question.WhichBijection(DyckWords, _ => new object(), DyckWords, _ => new object(), size: 3);
        Assert.Contains("Object has no Equals", Find(question).Remark);
    }

    [Fact]
    public void A_users_own_statistic_is_an_answer()
    {
        Atlas atlas = Mine.With(Statistic.Create("spine", (Tree tree) => RightSpine(tree)));
        var question = Question.WhichStatistic(DyckWords, word => word.Peaks()[0], size: 6);
        Assert.Contains("value = spine after branch >> mirror", Statements(Find(question, depth: 2, atlas)));
    }

    [Fact]
    public void A_name_comes_before_a_FindStat_id_and_no_other_source_is_a_name()
    {
        Atlas atlas = Atlas.Standard.With(Statistic.Create("St000012", (DyckWord _) => 7)).With(Mirror, source: "mine");
        Assert.Equal(7, atlas.StatisticOf<DyckWord>("St000012").OrThrow().Of(DyckWord.Parse("10")));
        Assert.Equal("dyck-height", atlas.StatisticOf<Polyomino>("St000013").OrThrow().Name);
        Refused(atlas.ReadRoute("mine"), Condition.Notation, "there is no map 'mine'");
    }

    [Fact]
    public void None_says_when_a_map_threw()
    {
        Iso<DyckWord, DyckWord> broken =
            Iso.Create("broken", (DyckWord _) => throw new InvalidOperationException("oops"), (DyckWord w) => w);
        var question = Question.WhichMap(DyckWords, Bijections.Zeta.To, size: 5);
        string? remark = Find(question, atlas: Atlas.Empty.With(broken)).Remark;
        Assert.EndsWith("left out where broken throws, as for 10: oops", remark);
    }

    [Fact]
    public void A_map_that_changes_its_input_is_refused()
    {
        Atlas atlas = Atlas.Empty.With(Iso.Create<int[], int[]>("reverse", Reversed, Reversed));
        (int[], int[])[] table = [([1, 2, 3], [2, 1, 3])];
        Refused(atlas.Find(Question.WhichMap(table)), Condition.Unchanged, "reverse changed its input");

        static int[] Reversed(int[] items)
        {
            Array.Reverse(items);
            return items;
        }
    }

    [Fact]
    public void A_reused_buffer_is_refused()
    {
        long[] buffer = [0];
        Atlas atlas = Atlas.Standard.With(Iso.Create<Polyomino, long[]>("fill", Fill, _ => default));
        var question = Question.WhichStatistic(Polyominoes, p => p.Area * p.Area, size: 4);
        Refused(atlas.Find(question), Condition.Unchanged, "fill changed an earlier image");
        Refused(atlas.Find(Question.WhichMap(Polyominoes, Fill, size: 4)), Condition.Unchanged, "reused buffer");

        long[] Fill(Polyomino p)
        {
            buffer[0] = p.Area;
            return buffer;
        }
    }

    [Fact]
    public void A_users_own_family_is_carried_onto_the_librarys()
    {
        Family<Tree> trees = Family.Create("trees", (int size) => All(DyckWords.BySize(), 0, size).Select(Branch.To));
        var question = Question.WhichBijection(trees, t => RightSpine(Flip(t)), DyckWords, w => w.Peaks()[0], size: 5);
        Answer<Tree, int> answer = Assert.Single(Find(question, depth: 2, Mine).Answers);
        Assert.Equal("branch^-1", answer.Route.ToString());
        Assert.Equal(196, Check(answer.Over(trees), size: 6).Cases);
    }

    [Fact]
    public void A_type_that_the_atlas_lacks_is_refused()
    {
        var question = Question.WhichStatistic(Families.Stable, c => c.Level, size: 4);
        Violation refusal = Refused(Atlas.Standard.Find(question), Condition.Other, "statistic of StableConfiguration");
        Assert.Contains("SortedRecurrent<Abelian>", refusal.Message);
    }

    private static Tree? Parse(Queue<bool> letters) =>
        letters.TryDequeue(out bool up) && up ? new(Parse(letters), Parse(letters)) : null;

    private static bool[] Letters(Tree? t) => t is null ? [] : [true, .. Letters(t.Left), false, .. Letters(t.Right)];

    private static Tree? Flip(Tree? tree) => tree is null ? null : new(Flip(tree.Right), Flip(tree.Left));

    private static int Nodes(Tree? tree) => tree is null ? 0 : 1 + Nodes(tree.Left) + Nodes(tree.Right);

    private static int RightSpine(Tree? tree) => tree is null ? 0 : 1 + RightSpine(tree.Right);

    private sealed record Tree(Tree? Left, Tree? Right);
}

namespace Sandpile.Laws;

/// <summary>Among values built unchecked, as a broken map would build them, a family contains what it lists.</summary>
[Trait(Core, Core)]
public class MembershipTests
{
    private static readonly (int M, int N)[] Sizes = [(0, 1), (0, 2), (1, 1), (2, 1), (1, 2), (2, 2), (1, 3)];

    [Fact]
    public void Configurations()
    {
        ContainsWhatItLists(Families.Stable, Heights);
        ContainsWhatItLists(Families.SortedStable, Heights);
        Recurrents<Abelian>();
        Recurrents<Stochastic>();
    }

    [Fact]
    public void Diagrams_and_their_pairs()
    {
        ContainsWhatItLists(Families.FerrersDiagrams, Diagrams);
        ContainsWhatItLists(Families.FerrersDiagramsAtMost, Diagrams);
        Pairs<Abelian>();
        Pairs<Stochastic>();
    }

    [Fact]
    public void Polyominoes() => ContainsWhatItLists(Families.Polyominoes, (m, n) =>
        from upper in Rows(m + n + 1, 0, 1)
        from lower in Rows(m + n + 1, 0, 1).Concat(Rows(m + n, 0, 1))
        from statedM in Enumerable.Range(m, 2)
        select new Polyomino(Steps(upper), Steps(lower), statedM));

    [Fact]
    public void Motzkin_paths() => ContainsWhatItLists(Families.MotzkinPaths, (m, n) =>
        from steps in Rows(m + n - 1, 0, 4).Concat(Rows(m + n, 0, 3))
        from statedM in Enumerable.Range(m, 2)
        select new MotzkinPath([.. steps.Select(step => (MotzkinStep)step)], statedM));

    [Fact]
    public void Dyck_words() => ContainsWhatItLists(Families.DyckWords, (m, n) =>
        from letters in Rows(2 * (m + n), 0, 1).Concat(Rows(2 * (m + n + 1), 0, 1))
        from statedM in Enumerable.Range(m, 2)
        select new DyckWord([.. letters.Select(letter => letter == 1)], statedM));

    private static void Recurrents<TModel>()
        where TModel : IModel
    {
        ContainsWhatItLists(Families.Recurrent<TModel>(), (m, n) =>
            Heights(m, n).Select(c => new Recurrent<TModel>(c)));
        ContainsWhatItLists(Families.SortedRecurrent<TModel>(), (m, n) =>
            Heights(m, n).Select(c => new SortedRecurrent<TModel>(c)));
    }

    private static void Pairs<TModel>()
        where TModel : IModel
    {
        ContainsWhatItLists(Families.FerrersPairs<TModel>(), (m, n) =>
            from first in Diagrams(m, n)
            from second in Diagrams(m, n)
            select new FerrersPair<TModel>(first, second));
        ContainsWhatItLists(Families.LabelledFerrersPairs<TModel>(), (m, n) =>
            from pair in All(Families.FerrersPairs<Stochastic>(), m, n)
            from columns in Rows(m, 0, m + 1)
            from rows in Rows(n, 0, n + 1)
            select new LabelledFerrersPair<TModel>(new(pair.First, pair.Second), columns, rows));
    }

    private static void ContainsWhatItLists<T>(Family<T> family, Func<int, int, IEnumerable<T>> candidates)
    {
        foreach ((int m, int n) in Sizes)
        {
            T[] listed = All(family, m, n);
            T[] contained = [.. candidates(m, n).Where(value => family.Contains(m, n, value))];
            Assert.Equal(listed.Length, contained.Length);
            Assert.Empty(listed.Except(contained));
        }
    }

    private static IEnumerable<StableConfiguration> Heights(int m, int n) =>
        from top in Rows(m, -1, n).Concat(Rows(m + 1, 0, 1))
        from bottom in Rows(n, -1, m + 1).Concat(Rows(n + 1, m, m))
        select new StableConfiguration(top, bottom);

    private static IEnumerable<FerrersDiagram> Diagrams(int m, int n) =>
        Rows(n, -1, m + 1).Concat(Rows(n + 1, m, m)).Select(rows => new FerrersDiagram(rows));

    private static LatticeStep[] Steps(ImmutableArray<int> bits) => [.. bits.Select(bit => (LatticeStep)bit)];

    private static IEnumerable<ImmutableArray<int>> Rows(int length, int least, int most) => length == 0
        ? [[]]
        : from row in Rows(length - 1, least, most)
          from entry in Enumerable.Range(least, most - least + 1)
          select row.Add(entry);
}

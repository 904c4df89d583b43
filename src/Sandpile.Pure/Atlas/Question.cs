namespace Sandpile.Pure;

/// <summary>
/// A question about a function from <typeparamref name="A"/> to <typeparamref name="B"/>. It is a value:
/// nothing is searched until <see cref="Atlas.Find{A, B}(Question{A, B}, int, Budget)"/> takes it.
/// </summary>
public sealed class Question<A, B>
{
    internal Question(Func<SearchGraph, Findings<A, B>> search) => Search = search;

    internal Func<SearchGraph, Findings<A, B>> Search { get; }
}

/// <summary>The three questions that an atlas answers. A size is m + n, and every member up to it is used.</summary>
public static class Question
{
    /// <summary>Are these values a·statistic + b·m + c·n + d, for a known statistic after some route?</summary>
    public static Question<T, long> WhichStatistic<T>(IEnumerable<(T Object, long Value)> table)
    {
        DataSource<T, long> data = Data.OfTable(table);
        return new(graph => new StatisticSearch<T>(graph, data(graph.SearchBudget)).Run());
    }

    /// <summary>Are these values a·statistic + b·m + c·n + d, for a known statistic after some route?</summary>
    public static Question<T, long> WhichStatistic<T>(IEnumerable<(T Object, int Value)> table) =>
        WhichStatistic(table.Select(row => (row.Object, (long)row.Value)));

    /// <summary>Is this function a·statistic + b·m + c·n + d, for a known statistic after some route?</summary>
    public static Question<T, long> WhichStatistic<T>(Family<T> family, Func<T, long> function, int size)
    {
        DataSource<T, long> data = Data.OfFunction(family, function, size);
        return new(graph => new StatisticSearch<T>(graph, data(graph.SearchBudget)).Run());
    }

    /// <summary>Are these the images under a composite of known maps?</summary>
    public static Question<A, B> WhichMap<A, B>(IEnumerable<(A Object, B Image)> table)
    {
        DataSource<A, B> data = Data.OfTable(table);
        return new(graph => MapSearch.Run(graph, data(graph.SearchBudget)));
    }

    /// <summary>Is this function a composite of known maps?</summary>
    public static Question<A, B> WhichMap<A, B>(Family<A> family, Func<A, B> function, int size)
    {
        DataSource<A, B> data = Data.OfFunction(family, function, size);
        return new(graph => MapSearch.Run(graph, data(graph.SearchBudget)));
    }

    /// <summary>
    /// Does a composite of known maps send one family onto another, size by size, and carry these statistics to
    /// those? Give several as a tuple. To keep (m, n) and not only m + n, put m in both tuples.
    /// </summary>
    public static Question<A, S> WhichBijection<A, B, S>(
        Family<A> from, Func<A, S> these, Family<B> onto, Func<B, S> those, int size)
    {
        DataSource<A, S> left = Data.OfFunction(from, these, size);
        DataSource<B, S> right = Data.OfFunction(onto, those, size);
        return new(graph =>
            new BijectionSearch<A, B, S>(graph, left(graph.SearchBudget), onto, right(graph.SearchBudget)).Run(from));
    }
}

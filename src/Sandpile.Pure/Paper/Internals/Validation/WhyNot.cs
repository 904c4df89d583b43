namespace Sandpile.Pure;

/// <summary>The reason for each refusal of <see cref="Narrowing{TModel}"/>, once its test has failed.</summary>
internal static class WhyNot
{
    public static Violation Stable(Configuration c)
    {
        Vertex vertex = c.FirstUnstable!.Value;
        int most = c.Degree(vertex) - 1;
        FormattableString why = $"{vertex} holds {c.Height(vertex)} grains; stable means at most {most}";
        return Violation.Of(Condition.Stable, $"{vertex}", why);
    }

    public static Violation Recurrent<TModel>(StableConfiguration c)
        where TModel : IModel
    {
        (int j, long needed, long held) = Recurrence.FirstShortfall<TModel>(c)!.Value;
        return TModel.CarriesSurplus ? SumTooLow(j, needed, held) : HeightTooLow(j, needed, held);
    }

    public static Violation Sorted(StableConfiguration c) =>
        Descent(c.Top, Vertex.Top) ?? Descent(c.Bottom, Vertex.Bottom)!;

    private static Violation SumTooLow(int j, long needed, long held)
    {
        const string Not = "not recurrent in the stochastic model";
        const string Sum = "the j lowest bottom heights sum to";
        return AtRow(j, $"{Not}: at j = {j}, {Sum} {held}, below k_1 + … + k_j = {needed}");
    }

    private static Violation HeightTooLow(int j, long needed, long held)
    {
        const string Not = "not recurrent in the abelian model";
        return AtRow(j, $"{Not}: at j = {j}, the j-th lowest bottom height is {held}, below k_j = {needed}");
    }

    private static Violation AtRow(int j, FormattableString why) => Violation.Of(Condition.Recurrent, $"row {j}", why);

    private static Violation? Descent(ImmutableArray<int> side, Func<int, Vertex> numbered)
    {
        const string Not = "the configuration is not sorted";
        int i = Counting.FirstDescent(side.AsSpan());
        if (i < 0)
            return null;
        Vertex vertex = numbered(i + 1);
        FormattableString why = $"{Not}: {vertex} holds {side[i]} grains, and the one before it {side[i - 1]}";
        return Violation.Of(Condition.Sorted, $"{vertex}", why);
    }
}

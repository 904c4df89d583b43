namespace Sandpile.Pure;

/// <summary>An object and its value. The size m + n is known if a family listed it, or the object has one.</summary>
internal sealed record Datum<A, B>(A Object, B Value, int? Size);

/// <summary>What a question is about: objects with their values, and the function that gave them.</summary>
internal sealed record Data<A, B>(ImmutableArray<Datum<A, B>> Rows, Func<A, B> Function)
{
    public int Count => Rows.Length;

    public IEnumerable<A> Objects => Rows.Select(row => row.Object);

    public IEnumerable<B> Values => Rows.Select(row => row.Value);
}

/// <summary>Data that are not gathered until a search pays for them.</summary>
internal delegate Data<A, B> DataSource<A, B>(SearchBudget budget);

/// <summary>Gathers the data of a question, and refuses what no search could use.</summary>
internal static class Data
{
    private const string GiveFunction = "give your function, as in answer.Over(family, f)";

    public static DataSource<A, B> OfTable<A, B>(IEnumerable<(A Object, B Value)> table)
    {
        ArgumentNullException.ThrowIfNull(table);
        ImmutableArray<Datum<A, B>> rows = [.. Batches.Steady("table's rows", table).Select(WithOwnSize)];
        return _ => Tabulated(rows);
    }

    public static DataSource<A, B> OfFunction<A, B>(Family<A> family, Func<A, B> function, int size)
    {
        ArgumentNullException.ThrowIfNull(family);
        ArgumentNullException.ThrowIfNull(function);
        return budget => Listed(family, function, size, budget);
    }

    /// <summary>The declared type, or the values' own if they are declared only as objects.</summary>
    public static Type KindOf<T>(IEnumerable<T> values)
    {
        Type?[] kinds = typeof(T) == typeof(object) ? [.. values.Select(value => value?.GetType()).Distinct()] : [];
        return kinds is [Type only] ? only : typeof(T);
    }

    private static Data<A, B> Tabulated<A, B>(ImmutableArray<Datum<A, B>> rows)
    {
        OrderedDictionary<ContentKey<A>, int> places = [];
        foreach ((int place, Datum<A, B> row) in rows.Index())
        {
            bool isNew = places.TryAdd(new(row.Object), place);
            int first = isNew ? place : places[new(row.Object)];
            if (!ByContent.Comparer.Equals(rows[first].Value, row.Value))
                throw TwoValues(rows, first, place);
        }
        return NonEmpty([.. places.Values.Select(place => rows[place])], LookUp);

        B LookUp(A key) => places.TryGetValue(new(key), out int place)
            ? rows[place].Value
            : throw Refusal(Condition.Comparable, $"the table has no row for {ByContent.Print(key)}; {GiveFunction}");
    }

    private static Data<A, B> Listed<A, B>(Family<A> family, Func<A, B> function, int size, SearchBudget budget)
    {
        if (Limits.CheckRange("the size", size, 1, Limits.Side) is { } violation)
            throw new ViolationException(violation);
        (A Object, int Size)[] members = [.. Members(family.BySize(), size, budget)];
        IEnumerable<B> values = Batches.Steady("values", members.Select(a => ValueAt(function, a.Object, budget)));
        IEnumerable<Datum<A, B>> rows = members.Zip(values, (a, value) => new Datum<A, B>(a.Object, value, a.Size));

        // One value may be a member of several sizes, as a partition fits in every larger staircase.
        return NonEmpty([.. rows.DistinctBy(row => (row.Size, new ContentKey<A>(row.Object)))], function);
    }

    private static IEnumerable<(A, int)> Members<A>(Family<A> bySize, int largest, SearchBudget budget)
    {
        for (int size = 1; size <= largest; size++)
        {
            foreach (IEnumerable<A> block in bySize.Rules.Blocks(0, size))
            {
                budget.OnRoute(block.Cost());
                foreach (A member in block)
                {
                    budget.OnObject(member);
                    yield return (member, size);
                }
            }
        }
    }

    private static Datum<A, B> WithOwnSize<A, B>((A Object, B Value) row) =>
        new(row.Object, row.Value, AtlasKinds.SizeOf(row.Object) is var (m, n) ? m + n : null);

    private static B ValueAt<A, B>(Func<A, B> function, A input, SearchBudget budget)
    {
        budget.Poll();
        (B value, Exception? thrown) = UserCall.Call("the function", function, input);
        return thrown is null
            ? value
            : throw Refusal(Condition.Other, $"the function throws for {ByContent.Print(input)}: {thrown.Message}");
    }

    private static Data<A, B> NonEmpty<A, B>(ImmutableArray<Datum<A, B>> rows, Func<A, B> function) =>
        rows.IsEmpty ? throw Refusal(Condition.NonEmpty, $"there are no values to explain") : new(rows, function);

    private static ViolationException TwoValues<A, B>(ImmutableArray<Datum<A, B>> rows, int first, int second)
    {
        return Refusal(
            Condition.Unambiguous,
            $"one object has two values: row {first + 1} is {Print(first)}, and row {second + 1} is {Print(second)}");

        string Print(int place) => $"{ByContent.Print(rows[place].Object)} => {ByContent.Print(rows[place].Value)}";
    }

    private static ViolationException Refusal(Condition condition, FormattableString cause) =>
        new(Violation.Of(condition, "table", cause));
}

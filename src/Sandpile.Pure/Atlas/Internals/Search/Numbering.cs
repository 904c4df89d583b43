namespace Sandpile.Pure;

/// <summary>Numbers the objects of one kind as they are met, so that a map is worked out once for each.</summary>
internal sealed class Numbering(Type kind, SearchBudget budget)
{
    private readonly List<object?> objects = [];
    private readonly Dictionary<ContentKey<object?>, int> numbers = [];

    public Type Kind => kind;

    public object? this[int number] => objects[number];

    public int NumberOf(object? value)
    {
        ContentKey<object?> key = new(value);
        if (numbers.TryGetValue(key, out int known))
            return known;
        budget.OnObject(value);
        numbers.Add(key, objects.Count);
        objects.Add(value);
        return objects.Count - 1;
    }
}

/// <summary>The images of the given objects under some route, in order, by their numbers.</summary>
internal sealed record Row(Numbering Numbering, int[] Numbers);

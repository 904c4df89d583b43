using LanguageExt;

namespace Sandpile.Pure;

/// <summary>A family's members, numbered in order as each m + n is added. A fault is thrown as a violation.</summary>
internal sealed class NumberedMembers<T>(Family<T> family, Action<int> onMember)
{
    private readonly List<(T Value, Extent Size)> members = [];
    private readonly Dictionary<ContentKey<T>, int> numbers = [];
    private int sum;

    public int Count => members.Count;

    /// <summary>The number of the first member of the latest m + n.</summary>
    public int First { get; private set; }

    /// <summary>The numbers of the members of the latest m + n.</summary>
    public IEnumerable<int> Latest => Enumerable.Range(First, Count - First);

    public T this[int number] => members[number].Value;

    public Extent SizeOf(int number) => members[number].Size;

    public string TextOf(int number) => Text(this[number]);

    public Either<Violation, int> NumberOf(T value) => numbers.TryGetValue(new(value), out int number)
        ? number
        : Violation.Of(Condition.Member, "value", $"{Text(value)} is not one of the {family} up to size {sum}");

    public void AddNextSize(CheckBudget budget)
    {
        First = Count;
        sum++;
        foreach (Extent size in family.SizesWithSum(sum))
        {
            foreach (T member in budget.Members(family, size.M, size.N))
                Add(member, size);
        }
    }

    /// <summary>A map as a permutation of the latest members, counted from <see cref="First"/>.</summary>
    public int[] PermutationOf(Iso<T, T> map)
    {
        Func<T, T> apply = Unchanged.By<T, T>(map.To);
        int[] images = [.. Latest.Select(number => PlaceOfImage(map, number, Call(map.Name, apply, number)))];
        int[] sources = Permutation.Inverse(images);
        foreach (int x in Enumerable.Range(0, images.Length).Where(x => sources[images[x]] != x))
        {
            string both = $"{TextOf(First + x)} and {TextOf(First + sources[images[x]])}";
            string image = TextOf(First + images[x]);
            throw Refusal(Condition.Other, map.Name, $"{map} is no bijection: it sends both {both} to {image}");
        }
        return images;
    }

    /// <summary>A statistic of each of the latest members, held so that it compares by content.</summary>
    public IEnumerable<object?> ValuesOf(Func<T, object?> statistic)
    {
        Func<T, object?> measure = Unchanged.By(statistic);
        return Latest.Select(number => ByContent.Hold(Call("a statistic", measure, number), comparer: null));
    }

    /// <summary>Applies a function of the caller's, and names it if it throws.</summary>
    private R Call<R>(string name, Func<T, R> function, int number)
    {
        onMember(Count);
        try
        {
            return function(this[number]);
        }
        catch (Exception thrown) when (thrown.Refutes())
        {
            throw Refusal(Condition.Other, name, $"for {TextOf(number)}, {name} threw {Faults.Describe(thrown)}");
        }
    }

    private static string Text(T value) => Excerpt.Of(ByContent.Print(value));

    private static ViolationException Refusal(Condition condition, string place, FormattableString cause) =>
        new(Violation.Of(condition, place, cause));

    private void Add(T member, Extent size)
    {
        onMember(Count);
        if (!numbers.TryAdd(new(member), Count))
            throw Repeated(member, SizeOf(numbers[new(member)]), size);
        members.Add((member, size));
    }

    private ViolationException Repeated(T member, Extent earlier, Extent size)
    {
        const string OneSize = "a solution needs each object to have one size, so list it in a pair with its size";
        string where = earlier == size ? $"twice at {size}; list it once" : $"at {earlier} and at {size}; {OneSize}";
        return Refusal(Condition.Listable, family.Name, $"the {family} have {Text(member)} {where}");
    }

    private int PlaceOfImage(Iso<T, T> map, int number, T image)
    {
        if (numbers.TryGetValue(new(image), out int found) && found >= First)
            return found - First;
        string sends = $"{map} sends {TextOf(number)} to {Text(image)}";
        throw Refusal(Condition.Member, map.Name, $"{sends}, which is not one of the {family} of size {sum}");
    }
}

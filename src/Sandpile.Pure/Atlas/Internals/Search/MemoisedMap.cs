namespace Sandpile.Pure;

/// <summary>One map and the changes of kind around it, as a table of numbers that fills as it is used.</summary>
internal sealed class MemoisedMap(UntypedIso link, Route whole, Numbering from, Numbering to)
{
    private const int Unknown = -1;
    private const int Undefined = -2;

    private readonly Func<object?, object?> follow = whole.Follow;
    private readonly string name = link.ToString();
    private readonly List<int> images = [];
    private Watch<object?> lastImage;

    public UntypedIso UntypedIso => link;

    /// <summary>The first object for which the map threw, and why; or null.</summary>
    public string? Failure { get; private set; }

    /// <summary>The images of a row, if the map is defined on all of it.</summary>
    public Row? Apply(Row row)
    {
        int[] numbers = new int[row.Numbers.Length];
        for (int i = 0; i < numbers.Length; i++)
        {
            numbers[i] = ImageOf(row.Numbers[i]);
            if (numbers[i] == Undefined)
                return null;
        }
        return new(to, numbers);
    }

    private int ImageOf(int number) =>
        number < images.Count && images[number] != Unknown ? images[number] : WorkOut(number);

    private int WorkOut(int number)
    {
        while (images.Count <= number)
            images.Add(Unknown);
        (object? image, Exception? thrown) = UserCall.Call(name, follow, from[number]);
        if (lastImage.HasChanged)
            throw UserCall.Changed(name, "changed an earlier image, as a reused buffer does; give a copy each time");
        lastImage = new(image);
        if (thrown is not null)
            Failure ??= $"{name} throws, as for {ByContent.Print(from[number])}: {thrown.Message}";
        images[number] = thrown is null ? to.NumberOf(image) : Undefined;
        return images[number];
    }
}

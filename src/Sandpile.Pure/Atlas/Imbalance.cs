namespace Sandpile.Pure;

/// <summary>Why no bijection carries these statistics to those: one side has a value more often.</summary>
public sealed partial record Imbalance<S>
{
    internal Imbalance(int size, S value, int these, int those)
    {
        Size = size;
        Value = value;
        These = these;
        Those = those;
    }

    /// <summary>The least m + n at which the two joint distributions differ.</summary>
    public int Size { get; }

    /// <summary>A value at which they differ there.</summary>
    public S Value { get; }

    /// <summary>How many objects of that size have the value on the first side.</summary>
    public int These { get; }

    /// <summary>How many have it on the second.</summary>
    public int Those { get; }

    /// <summary>A sentence, as in <c>at size 3, the value (4, 3) is taken by 1 of these and 0 of those</c>.</summary>
    public override string ToString() =>
        $"at size {Size}, the value {ByContent.Print(Value)} is taken by {These} of these and {Those} of those";
}

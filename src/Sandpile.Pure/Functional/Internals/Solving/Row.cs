using System.Runtime.InteropServices;

namespace Sandpile.Pure;

/// <summary>The steps out of a state. A step from the state to itself only delays, and is left out.</summary>
internal interface IRow<W>
{
    IEnumerable<int> Targets { get; }

    /// <summary>The chance of a step to any other state.</summary>
    W Leaving { get; }

    W ChanceOf(int target);

    /// <summary>Sends what enters the state <paramref name="via"/> straight on to where it would leave for.</summary>
    /// <returns>About how many operations on words that took.</returns>
    double Bypass(int via, IRow<W> onward);
}

/// <summary>A row in any arithmetic. <see cref="FractionRow"/> is quicker for fractions.</summary>
internal sealed class Row<W> : IRow<W>
{
    private readonly Dictionary<int, W> chances = [];
    private readonly int state;
    private readonly Arithmetic<W> arithmetic;

    public Row(int state, (int To, W Chance)[] steps, Arithmetic<W> arithmetic)
    {
        this.state = state;
        this.arithmetic = arithmetic;
        foreach ((int to, W chance) in steps)
            Link(to, chance);
    }

    public IEnumerable<int> Targets => chances.Keys;

    public W Leaving => chances.Values.Aggregate(arithmetic.Add);

    public W ChanceOf(int target) => chances[target];

    public double Bypass(int via, IRow<W> onward)
    {
        chances.Remove(via, out W? entering);
        W scale = arithmetic.Divide(entering!, onward.Leaving);
        foreach ((int to, W chance) in ((Row<W>)onward).chances)
            Link(to, arithmetic.Multiply(scale, chance));
        return chances.Count;
    }

    private void Link(int to, W chance)
    {
        if (to == state)
            return;
        ref W? total = ref CollectionsMarshal.GetValueRefOrAddDefault(chances, to, out bool exists);
        total = exists ? arithmetic.Add(total!, chance) : chance;
    }
}

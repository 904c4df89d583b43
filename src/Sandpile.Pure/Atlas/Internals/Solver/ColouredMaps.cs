namespace Sandpile.Pure;

/// <summary>Objects 0, 1, …, each with a colour, and some permutations of them. Two are equal if all that is.</summary>
internal sealed record ColouredMaps(int[] Colours, int[][] Maps)
{
    public int Length => Colours.Length;

    /// <summary>The orbit of an object, in an order that depends only on the maps and on the start.</summary>
    public int[] OrbitOf(int start) => Permutation.Walk(start, Maps);

    /// <summary>Whole orbits, with their objects numbered afresh in the given order.</summary>
    public ColouredMaps Renumbered(int[] order)
    {
        int[] colours = Permutation.Compose(order, Colours);
        if (Maps.Length == 0)
            return new(colours, Maps);
        Dictionary<int, int> place = order.Index().ToDictionary(member => member.Item, member => member.Index);
        return new(colours, Array.ConvertAll(Maps, map => Array.ConvertAll(order, x => place[map[x]])));
    }

    /// <summary>Any fixed order will do. The two have as many maps.</summary>
    public int CompareTo(ColouredMaps other)
    {
        int order = Colours.SequenceCompareTo(other.Colours);
        for (int i = 0; i < Maps.Length && order == 0; i++)
            order = Maps[i].SequenceCompareTo(other.Maps[i]);
        return order;
    }

    public bool Equals(ColouredMaps? other) => other is not null && CompareTo(other) == 0;

    public override int GetHashCode() =>
        Maps.Aggregate(Content.Hash(Colours.Freeze()), (hash, map) => (hash * 31) + Content.Hash(map.Freeze()));
}

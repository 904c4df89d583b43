namespace Sandpile.Pure;

/// <summary>Permutations of 0, 1, …, as the arrays of their images.</summary>
internal static class Permutation
{
    public static int[] Inverse(int[] map) => Sending(map, [.. Enumerable.Range(0, map.Length)], map.Length);

    public static int[] Compose(int[] first, int[] second) => Array.ConvertAll(first, x => second[x]);

    /// <summary>Sends each source to the image beside it. What it does with any other number means nothing.</summary>
    public static int[] Sending(int[] sources, int[] images, int length)
    {
        int[] map = new int[length];
        for (int i = 0; i < sources.Length; i++)
            map[sources[i]] = images[i];
        return map;
    }

    /// <summary>A start and all that some permutations reach from it, breadth first and trying them in order.</summary>
    /// <remarks>So two walks side by side give the only map that commutes with them and joins the two starts.</remarks>
    public static int[] Walk(int start, IReadOnlyList<int[]> maps)
    {
        if (maps.Count == 0)
            return [start];
        List<int> order = [start];
        HashSet<int> seen = [start];
        for (int i = 0; i < order.Count; i++)
        {
            foreach (int[] map in maps)
            {
                if (seen.Add(map[order[i]]))
                    order.Add(map[order[i]]);
            }
        }
        return [.. order];
    }
}

namespace Sandpile.Pure;

/// <summary>Picks a few objects of an orbit to walk from, by a rule that does not depend on their numbers.</summary>
/// <remarks>
/// Each object gets a hash of its colour, of the lengths of its cycles, and then of the hashes 1, 2, 4, … steps along
/// each map. Those with the rarest hash are picked. A collision only adds starts: it costs time, and changes no answer.
/// </remarks>
internal static class RareStarts
{
    public static IEnumerable<int> Of(ColouredMaps orbit)
    {
        // Two involutions have short cycles, but their product runs the length of the orbit.
        int[][] products = [.. orbit.Maps.SelectMany((g, i) => orbit.Maps[..i].Select(h => Permutation.Compose(g, h)))];
        int[][] strides = [.. orbit.Maps, .. products];
        long[] hashes = Array.ConvertAll(orbit.Colours, colour => (long)colour);
        foreach (int[] lengths in strides.Select(CycleLengths))
            hashes = [.. hashes.Zip(lengths, (hash, length) => Mix(hash, length))];
        for (long reach = 1; reach < orbit.Length; reach *= 2)
        {
            hashes = strides.Aggregate(hashes, (now, map) => [.. now.Zip(map, (hash, next) => Mix(hash, now[next]))]);
            strides = Array.ConvertAll(strides, map => Permutation.Compose(map, map));
        }
        long rarest = hashes.CountBy(hash => hash).MinBy(tally => (tally.Value, tally.Key)).Key;
        return Enumerable.Range(0, orbit.Length).Where(x => hashes[x] == rarest);
    }

    private static int[] CycleLengths(int[] map)
    {
        int[] lengths = new int[map.Length];
        foreach (int start in Enumerable.Range(0, map.Length).Where(x => lengths[x] == 0))
        {
            int[] cycle = Permutation.Walk(start, [map]);
            Array.ForEach(cycle, x => lengths[x] = cycle.Length);
        }
        return lengths;
    }

    // Any two large odd numbers would do. HashCode would not: it varies with the process, and so would the example.
    private static long Mix(long first, long second) =>
        long.RotateLeft((first * 0x2545F4914F6CDD1D) + second + 1, 29) * 0x5851F42D4C957F2D;
}

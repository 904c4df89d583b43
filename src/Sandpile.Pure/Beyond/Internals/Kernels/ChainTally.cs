using System.Runtime.InteropServices;

namespace Sandpile.Pure;

/// <summary>The counts and batch means of a run, at no cost for a step that topples nothing.</summary>
/// <remarks>
/// Between avalanches the level climbs by one a step. So it is enough to mark where each climb starts with +1 and
/// where it has ended with -1: the sum of the marks up to a level is the number of steps that ended on it.
/// </remarks>
internal sealed class ChainTally
{
    private readonly Dictionary<long, long> marks = [];
    private readonly Dictionary<long, long> sizes = [];
    private readonly List<double> levelMeans = [];
    private readonly List<double> avalancheMeans = [];
    private long quietSteps;
    private long climbStart;
    private long climbEnd;
    private Int128 levelsInBatch;
    private long topplingsInBatch;

    public void AddQuietSteps(long levelBefore, int count)
    {
        quietSteps += count;
        Climb(levelBefore + 1, count);
    }

    public void AddAvalanche(long levelAfter, long topplings)
    {
        Add(sizes, topplings, 1);
        topplingsInBatch += topplings;
        Climb(levelAfter, 1);
    }

    public void EndBatch(long length)
    {
        EndClimb();
        levelMeans.Add((double)levelsInBatch / length);
        avalancheMeans.Add((double)topplingsInBatch / length);
        levelsInBatch = 0;
        topplingsInBatch = 0;
    }

    public ChainSummary.Measurements Levels()
    {
        long[] marked = [.. marks.Keys];
        Array.Sort(marked);
        List<KeyValuePair<long, long>> counts = [];
        long climbs = 0;
        for (int i = 0; i < marked.Length - 1; i++)
        {
            climbs += marks[marked[i]];
            for (long level = marked[i]; climbs > 0 && level < marked[i + 1]; level++)
                counts.Add(new(level, climbs));
        }
        return new([.. counts], [.. levelMeans]);
    }

    public ChainSummary.Measurements Avalanches()
    {
        KeyValuePair<long, long>[] quiet = quietSteps > 0 ? [new(0, quietSteps)] : [];
        return new([.. quiet, .. sizes.OrderBy(size => size.Key)], [.. avalancheMeans]);
    }

    private static void Add(Dictionary<long, long> counts, long key, long amount) =>
        CollectionsMarshal.GetValueRefOrAddDefault(counts, key, out _) += amount;

    private void Climb(long from, int count)
    {
        if (from != climbEnd)
        {
            EndClimb();
            climbStart = from;
        }
        climbEnd = from + count;
    }

    private void EndClimb()
    {
        Add(marks, climbStart, 1);
        Add(marks, climbEnd, -1);
        levelsInBatch += Math.BigMul(climbEnd - climbStart, climbStart + climbEnd - 1) >> 1;
        climbStart = climbEnd;
    }
}

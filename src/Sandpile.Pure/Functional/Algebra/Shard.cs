using LanguageExt;

namespace Sandpile.Pure;

/// <summary>Part I of a job that is split into K disjoint parts. <c>default</c> is the whole job, 1/1.</summary>
public readonly partial record struct Shard
{
    private readonly int before;
    private readonly int others;

    private Shard(int index, int count)
    {
        before = index - 1;
        others = count - 1;
    }

    /// <summary>Which part of the job this is, from 1.</summary>
    public int Index => before + 1;

    /// <summary>The number of parts that the job is split into.</summary>
    public int Count => others + 1;

    /// <summary>Part <paramref name="index"/>, from 1, of <paramref name="count"/>.</summary>
    public static Either<Violation, Shard> Of(int index, int count)
    {
        Violation? refusal = Limits.CheckRange("the number of shards", count, 1, int.MaxValue)
            ?? Limits.CheckRange("the shard", index, 1, count);
        return refusal.OrElse(() => new Shard(index, count));
    }

    /// <summary>The shard as text, such as <c>2/8</c>.</summary>
    public override string ToString() => $"{Index}/{Count}";

    /// <summary>Blocks of work are dealt round like cards.</summary>
    internal bool Takes(long position) => position % Count == before;

    internal IEnumerable<T> Deal<T>(IEnumerable<T> blocks)
    {
        long position = 0;
        foreach (T block in blocks)
        {
            if (Takes(position++))
                yield return block;
        }
    }
}

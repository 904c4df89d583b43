namespace Sandpile.Bench;

/// <summary>
/// What the checker and its guards cost on a caller's own type: the inverse of a permutation is an involution, checked
/// by a law, and by a plain loop that lists, maps and compares the same objects with the same functions.
/// </summary>
internal static class OwnTypeTargets
{
    private const int Size = 8;
    private const int Cases = 46_233;
    private const int Target = 5;

    /// <summary>Enough for the runtime to have optimised both sides long before the end.</summary>
    private const int Rounds = 100;

    public static IEnumerable<Row> All()
    {
        yield return Race("`int[]`", values => values, Inverse, (a, b) => a.AsSpan().SequenceEqual(b));
        yield return Race(
            "a record that holds a `List<int>`",
            values => new Listed([.. values]),
            p => new Listed(Inverse(p.Values)),
            (a, b) => a.Values.SequenceEqual(b.Values));
        yield return Race(
            "a class with its own `Equals`",
            values => new Permutation(values),
            p => p.Inverse(),
            (a, b) => a.Equals(b));
    }

    private static Row Race<T>(string type, Func<int[], T> make, Func<T, T> inverse, Func<T, T, bool> same)
    {
        Claim claim = Law.Agree("involution", (T p) => inverse(inverse(p)), p => p).Over(Family.Create("all", List));
        double check = double.PositiveInfinity;
        double loop = double.PositiveInfinity;
        for (int round = 0; round < Rounds; round++)
        {
            check = Math.Min(check, TimeOfACase(() => claim.CheckUpTo(Size).OrThrow().Cases));
            loop = Math.Min(loop, TimeOfACase(Loop));
        }
        return Row.Within($"A law on {type}, a case", check, new("a plain loop", loop), Target);

        IEnumerable<T> List(int size) => Permutations(size).Select(make);

        long Loop()
        {
            long held = 0;
            for (int size = 1; size <= Size; size++)
            {
                foreach (T p in List(size))
                    held += same(inverse(inverse(p)), p) ? 1 : 0;
            }
            return held;
        }
    }

    private static double TimeOfACase(Func<long> run)
    {
        TimeSpan start = Environment.CpuUsage.TotalTime;
        long held = run();
        double time = (Environment.CpuUsage.TotalTime - start).TotalNanoseconds;
        return held == Cases ? time / Cases : throw new InvalidOperationException($"{held} cases held, not {Cases}.");
    }

    /// <summary>In dictionary order, each in an array of its own.</summary>
    private static IEnumerable<int[]> Permutations(int size)
    {
        int[] values = [.. Enumerable.Range(0, size)];
        while (true)
        {
            yield return [.. values];
            int rise = size - 2;
            while (rise >= 0 && values[rise] > values[rise + 1])
                rise--;
            if (rise < 0)
                yield break;
            int above = size - 1;
            while (values[above] < values[rise])
                above--;
            (values[rise], values[above]) = (values[above], values[rise]);
            values.AsSpan(rise + 1).Reverse();
        }
    }

    private static int[] Inverse(int[] values)
    {
        int[] places = new int[values.Length];
        for (int i = 0; i < values.Length; i++)
            places[values[i]] = i;
        return places;
    }

    private static List<int> Inverse(List<int> values)
    {
        List<int> places = [.. values];
        for (int i = 0; i < values.Count; i++)
            places[values[i]] = i;
        return places;
    }

    private sealed record Listed(List<int> Values);

    /// <summary>Its array is private, which is the dearer case: only a clone and its Equals can see a change.</summary>
    private sealed class Permutation(int[] values) : IEquatable<Permutation>
    {
        private readonly int[] values = values;

        public Permutation Inverse() => new(OwnTypeTargets.Inverse(values));

        public bool Equals(Permutation? other) => other is not null && values.AsSpan().SequenceEqual(other.values);

        public override bool Equals(object? obj) => Equals(obj as Permutation);

        public override int GetHashCode() => values.Aggregate(0, HashCode.Combine);
    }
}

using System.Runtime.InteropServices;

namespace Sandpile.Pure;

/// <summary>
/// The states of a loop, numbered as they are found from the start, which is 0, and a row of steps for each.
/// Equal states are one. A state whose row is empty is an end.
/// </summary>
internal sealed class LoopGraph<W>
{
    private readonly OrderedDictionary<ContentKey<object?>, bool> states = [];
    private readonly List<int> rowStarts = [0];
    private readonly List<int> targets = [];
    private readonly List<W> chances = [];

    public LoopGraph(object? start) => NumberOf(start);

    public int Count => states.Count;

    public int Transitions => targets.Count;

    public IEnumerable<int> States => Enumerable.Range(0, Count);

    public object? this[int state] => states.GetAt(state).Key.Value;

    /// <summary>Gives its steps to the first state that has no row yet.</summary>
    public void AddRow(IEnumerable<(object? To, W Chance)> steps)
    {
        foreach ((object? to, W chance) in steps)
        {
            targets.Add(NumberOf(to));
            chances.Add(chance);
        }
        rowStarts.Add(targets.Count);
    }

    public bool IsEnd(int state) => Targets(state).IsEmpty;

    public bool IsResult(int state) => IsEnd(state) && this[state] is not NoResult.Lost;

    public ReadOnlySpan<int> Targets(int state) => CollectionsMarshal.AsSpan(targets)[Row(state)];

    public (int To, W Chance)[] Steps(int state)
    {
        var steps = new (int, W)[Targets(state).Length];
        for (int i = 0; i < steps.Length; i++)
            steps[i] = (targets[rowStarts[state] + i], chances[rowStarts[state] + i]);
        return steps;
    }

    /// <summary>The values of some states, each with a weight.</summary>
    public Mixture<W> Weigh(IEnumerable<int> some, Func<int, W> weight) =>
        Mixture<W>.OfDistinct(some.Select(state => (this[state], weight(state))));

    /// <summary>Refuses a loop with a state from which no path leads to an end.</summary>
    public Violation? CheckEnds()
    {
        List<int>[] sources = Sources();
        bool[] ends = [.. States.Select(IsEnd)];
        Stack<int> unvisited = new(States.Where(IsResult));
        while (unvisited.TryPop(out int state))
        {
            foreach (int source in sources[state].Where(source => !ends[source]))
            {
                ends[source] = true;
                unvisited.Push(source);
            }
        }
        int trap = Array.IndexOf(ends, false);
        return trap < 0 ? null : NeverEnds(this[trap]);
    }

    private static Violation NeverEnds(object? state) =>
        Violation.Of(Condition.Terminates, "loop", $"the loop never ends once it reaches {ByContent.Print(state)}");

    private List<int>[] Sources()
    {
        List<int>[] sources = [.. States.Select(_ => new List<int>())];
        for (int state = 0; state < Count; state++)
        {
            foreach (int target in Targets(state))
                sources[target].Add(state);
        }
        return sources;
    }

    private Range Row(int state) => rowStarts[state]..rowStarts[state + 1];

    private int NumberOf(object? state)
    {
        states.TryAdd(new(state), true, out int number);
        return number;
    }
}

using LanguageExt;
using Set = System.Collections.Generic.HashSet<int>;

namespace Sandpile.Pure;

/// <summary>
/// A dry run of <see cref="StateGraph{W}"/> without its numbers. The state with the fewest ways through goes first,
/// which keeps the graph sparse; and a job that is out of reach is refused before any arithmetic is done.
/// </summary>
internal static class EliminationOrder
{
    /// <summary>The states in their order, each with those that have a step to it when its turn comes.</summary>
    public static Either<Violation, List<(int State, int[] Sources)>> Of(
        IEnumerable<int>[] targets, IEnumerable<int> toTakeOut, SolverBudget limits)
    {
        Set[] outOf = [.. targets.Select(row => row.ToHashSet())];
        Set[] into = [.. targets.Select(_ => new Set())];
        foreach ((int from, Set row) in outOf.Index())
        {
            foreach (int to in row)
                into[to].Add(from);
        }
        PriorityQueue<int, long> queue = new(toTakeOut.Select(node => (node, WaysThrough(node))));
        List<(int State, int[] Sources)> order = [];
        double updates = 0;
        while (queue.TryDequeue(out int via, out long queuedAt))
        {
            limits.Poll();
            if (WaysThrough(via) > queuedAt)
            {
                queue.Enqueue(via, WaysThrough(via));
                continue;
            }
            foreach (int from in into[via])
                updates += Bypass(outOf[from], from, via, outOf[via]);
            foreach (int to in outOf[via])
                Bypass(into[to], to, via, into[via]);
            if (limits.CheckFractionUpdates(updates) is { } refusal)
                return refusal;
            order.Add((via, [.. into[via]]));
        }
        return order;

        long WaysThrough(int node) => (long)into[node].Count * outOf[node].Count;
    }

    private static int Bypass(Set neighbours, int self, int via, Set beyond)
    {
        neighbours.UnionWith(beyond);
        neighbours.Remove(via);
        neighbours.Remove(self);
        return neighbours.Count;
    }
}

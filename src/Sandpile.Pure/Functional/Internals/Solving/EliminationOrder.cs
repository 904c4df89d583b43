using LanguageExt;
using Set = System.Collections.Generic.HashSet<int>;

namespace Sandpile.Pure;

/// <summary>
/// A dry run of <see cref="StateGraph"/> without its numbers. The state with the fewest ways through goes first,
/// which keeps the graph sparse; and a job that is out of reach is refused before any arithmetic is done.
/// </summary>
internal static class EliminationOrder
{
    public static Either<Violation, List<StateNode>> Of(
        IReadOnlyList<StateNode> nodes, Func<StateNode, bool> doomed, SolverBudget limits)
    {
        Dictionary<StateNode, int> number = nodes.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        Set[] into = [.. nodes.Select(node => node.In.Select(from => number[from]).ToHashSet())];
        Set[] outOf = [.. nodes.Select(node => node.Out.Select(to => number[to]).ToHashSet())];
        IEnumerable<int> toTakeOut = nodes.Where(doomed).Select(node => number[node]);
        PriorityQueue<int, long> queue = new(toTakeOut.Select(node => (node, WaysThrough(node))));
        List<StateNode> order = [];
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
            order.Add(nodes[via]);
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

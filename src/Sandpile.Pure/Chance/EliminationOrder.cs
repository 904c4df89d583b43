using LanguageExt;
using Set = System.Collections.Generic.HashSet<int>;

namespace Sandpile.Pure;

/// <summary>
/// A dry run of <see cref="StateGraph"/> without its numbers. The state with the fewest ways through goes first,
/// which keeps the graph sparse; and a job that is out of reach is refused before any arithmetic is done.
/// </summary>
internal static class EliminationOrder
{
    private const double MostUpdates = 4e7;

    public static Either<Violation, List<StateNode>> Of(IReadOnlyList<StateNode> nodes, Func<StateNode, bool> doomed, Budget budget)
    {
        Dictionary<StateNode, int> number = nodes.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        Set[] into = [.. nodes.Select(node => node.In.Select(from => number[from]).ToHashSet())];
        Set[] outOf = [.. nodes.Select(node => node.Out.Select(to => number[to]).ToHashSet())];
        PriorityQueue<int, long> queue = new(nodes.Index().Where(entry => doomed(entry.Item)).Select(entry => (entry.Index, WaysThrough(entry.Index))));
        (List<StateNode> order, double updates) = ([], 0);
        while (queue.TryDequeue(out int via, out long queuedAt))
        {
            budget.Poll();
            if (WaysThrough(via) > queuedAt)
            {
                queue.Enqueue(via, WaysThrough(via));
                continue;
            }
            foreach (int from in into[via])
                updates += Bypass(outOf[from], from, via, outOf[via]);
            foreach (int to in outOf[via])
                Bypass(into[to], to, via, into[via]);
            if (budget.CheckSpent("this exact law", updates, MostUpdates, "updates of fractions") is { } refusal)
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

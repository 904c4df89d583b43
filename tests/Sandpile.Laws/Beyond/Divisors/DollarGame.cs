namespace Sandpile.Laws;

/// <summary>The rank as Baker and Norine define it. A divisor is a list: the sink, the top, and the bottom.</summary>
internal sealed class DollarGame(int m, int n)
{
    private readonly Dictionary<string, int> ranks = [];

    private IEnumerable<int> Vertices => Enumerable.Range(0, 1 + m + n);

    public int Rank(long[] grains)
    {
        string key = Joined(grains);
        if (!ranks.ContainsKey(key))
            ranks[key] = CanClearDebts(grains) ? 1 + Vertices.Min(vertex => Rank(LessAGrain(grains, vertex))) : -1;
        return ranks[key];
    }

    /// <summary>Whether each nonempty set of vertices without the sink would leave one of its own in debt.</summary>
    public bool IsParking(long[] grains) => Enumerable.Range(1, (1 << (m + n)) - 1).All(bits =>
    {
        int[] set = [.. Vertices.Where(vertex => ((2 * bits >> vertex) & 1) == 1)];
        return set.Any(vertex => grains[vertex] < Neighbours(vertex).Except(set).Count());
    });

    private static long[] LessAGrain(long[] grains, int vertex) =>
        [.. grains.Select((height, at) => at == vertex ? height - 1 : height)];

    // The greedy algorithm of Corry and Perkinson's book: a debtor borrows, until none is left or all have borrowed.
    private bool CanClearDebts(long[] start)
    {
        long[] grains = [.. start];
        HashSet<int> borrowers = [];
        while (borrowers.Count < grains.Length)
        {
            int debtor = Array.FindIndex(grains, height => height < 0);
            if (debtor < 0)
                return true;
            borrowers.Add(debtor);
            foreach (int lender in Neighbours(debtor))
            {
                grains[lender]--;
                grains[debtor]++;
            }
        }
        return false;
    }

    private IEnumerable<int> Neighbours(int vertex) => Vertices.Where(other => (other <= m) != (vertex <= m));
}

using System.Numerics;
using System.Runtime.InteropServices;

namespace Sandpile.Pure;

/// <summary>A stable configuration that takes one grain at a time, and topples in place.</summary>
/// <remarks>
/// The sides take turns. A stable side is sent at most one grain by each neighbour, so no vertex topples twice in a
/// turn, and every vertex of the side receives the same: the number that toppled on the other.
/// </remarks>
internal sealed class AbelianPile : IPile<int>
{
    private readonly int m;
    private readonly int n;
    private readonly int[] excess;
    private readonly Budget watched;

    public AbelianPile(StableConfiguration c, Budget watched)
    {
        m = c.M;
        n = c.N;
        excess = new int[m + n];
        Excesses.Fill(Excess, c);
        this.watched = watched;
    }

    public Span<int> Excess => excess;

    public (long Topplings, long ToSink) Avalanche(int vertex, ulong key)
    {
        bool onTop = vertex < m;
        excess[vertex] -= onTop ? n : m + 1;
        long topplings = 0;
        long toSink = 0;
        for (int toppled = 1; toppled > 0; onTop = !onTop)
        {
            watched.Poll();
            topplings += toppled;
            toSink += onTop ? 0 : toppled;
            toppled = onTop ? Receive(Excess[m..], toppled, degree: m + 1) : Receive(Excess[..m], toppled, degree: n);
        }
        return (topplings, toSink);
    }

    /// <summary>Gives each vertex of a side some grains, and topples and counts those that are then unstable.</summary>
    private static int Receive(Span<int> side, int grains, int degree)
    {
        Span<Vector<int>> vectors = Vector.IsHardwareAccelerated ? MemoryMarshal.Cast<int, Vector<int>>(side) : [];
        Vector<int> received = new(grains);
        Vector<int> degrees = new(degree);
        Vector<int> counts = Vector<int>.Zero;
        foreach (ref Vector<int> vertices in vectors)
        {
            Vector<int> raised = vertices + received;
            Vector<int> unstable = ~(raised >> 31);
            vertices = raised - (unstable & degrees);
            counts -= unstable;
        }
        int toppled = Vector.Sum(counts);
        foreach (ref int vertex in side[(vectors.Length * Vector<int>.Count)..])
        {
            int raised = vertex + grains;
            int unstable = ~(raised >> 31);
            vertex = raised - (unstable & degree);
            toppled -= unstable;
        }
        return toppled;
    }
}

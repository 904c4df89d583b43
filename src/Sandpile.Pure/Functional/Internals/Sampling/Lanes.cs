namespace Sandpile.Pure;

/// <summary>
/// A supply of seeds for each lane. The k-th seed of a lane depends on the lane and on k, and so not on what the
/// other lanes drew in between.
/// </summary>
internal sealed record Lanes(ulong Seed, ImmutableDictionary<int, long> DrawsSoFar)
{
    public Lanes(ulong seed)
        : this(seed, ImmutableDictionary<int, long>.Empty)
    {
    }

    public (ulong Seed, Lanes Next) Draw(int lane)
    {
        long k = DrawsSoFar.GetValueOrDefault(lane);
        Lanes next = this with { DrawsSoFar = DrawsSoFar.SetItem(lane, k + 1) };
        return (CoinBits.Address(Seed, lane, k), next);
    }
}

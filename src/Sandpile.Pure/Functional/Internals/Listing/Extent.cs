namespace Sandpile.Pure;

/// <summary>A size (m, n); or all of one m + n, which is then written with m = 0.</summary>
internal readonly record struct Extent(int M, int N, bool IsJoined = false)
{
    public static Extent Joined(int sum) => new(0, sum, IsJoined: true);

    public override string ToString() => IsJoined ? $"size {N}" : $"({M},{N})";
}

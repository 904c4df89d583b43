namespace Sandpile.Pure;

/// <summary>The sizes of a check: those within (M, N) whose m + n is at most Reach.</summary>
internal readonly record struct Scope(int M, int N, int Reach, Violation? Refusal = null)
{
    public static Scope UpTo(int m, int n) => new(m, n, m + n, Limits.CheckSize(m, n));

    public static Scope UpTo(int size) => new(size - 1, size, size, Limits.CheckRange("the size", size, 1, MostSize));

    /// <summary>The corner (size - 1, size) must be a valid size, as it is written in a report.</summary>
    private const int MostSize = Limits.Side / 2;

    /// <summary>Whether only the reach limits the sizes.</summary>
    public bool IsTriangle => M == N - 1 && Reach <= N;

    /// <summary>The least m on the diagonal m + n = sum.</summary>
    public int LeastM(int sum) => Math.Max(0, sum - N);

    public int MostM(int sum) => Math.Min(M, sum - 1);

    public override string ToString() =>
        Reach == M + N ? $"up to ({M},{N})"
        : IsTriangle ? $"with m + n <= {Reach}"
        : $"up to ({M},{N}) with m + n <= {Reach}";
}

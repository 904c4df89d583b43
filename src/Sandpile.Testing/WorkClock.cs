using System.Diagnostics;

namespace Sandpile.Testing;

/// <summary>Adds up the time that some pieces of work take, against a limit.</summary>
/// <remarks>
/// A busy machine inflates the time that passes, and other threads inflate the time that the process uses. So the
/// limit is reached only when both have reached it.
/// </remarks>
internal sealed class WorkClock(TimeSpan limit)
{
    private readonly Stopwatch passed = new();
    private TimeSpan usedEarlier;
    private TimeSpan usedAtStart;

    /// <summary>Whether the piece of work that is running has passed the limit.</summary>
    public bool HasRunOut => passed.Elapsed > limit && Used > limit;

    private TimeSpan Used => usedEarlier + (Environment.CpuUsage.TotalTime - usedAtStart);

    public T Charge<T>(Func<T> work)
    {
        usedAtStart = Environment.CpuUsage.TotalTime;
        passed.Start();
        T result = work();
        passed.Stop();
        usedEarlier = Used;
        return result;
    }
}

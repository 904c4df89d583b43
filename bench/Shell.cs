using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Sandpile.Bench;

/// <summary>Runs commands in a scratch folder. The benchmark needs Linux, gcc and GNU time.</summary>
internal sealed class Shell : IDisposable
{
    private readonly DirectoryInfo scratch = Directory.CreateTempSubdirectory("sandpile-bench");

    public static string Here([CallerFilePath] string file = "") => Path.GetDirectoryName(file)!;

    public string Run(string command)
    {
        using Process process = Process.Start(new ProcessStartInfo("sh", ["-c", command]) { WorkingDirectory = scratch.FullName, RedirectStandardOutput = true })!;
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0 ? output : throw new InvalidOperationException($"`{command}` failed:\n{output}");
    }

    /// <summary>The best wall-clock time of some runs.</summary>
    public double Seconds(string command, int runs) => Enumerable.Range(0, runs).Min(_ =>
    {
        long start = Stopwatch.GetTimestamp();
        Run($"{command} >/dev/null");
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    });

    /// <summary>Reads a peer's lines of "name size nanoseconds".</summary>
    public Dictionary<(string Name, int Size), double> Peer(string command) =>
        Run(command).Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => line.Split(' '))
            .ToDictionary(parts => (parts[0], int.Parse(parts[1], null)), parts => double.Parse(parts[2], null));

    public void Dispose() => scratch.Delete(recursive: true);
}

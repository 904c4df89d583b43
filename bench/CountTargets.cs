namespace Sandpile.Bench;

/// <summary>
/// The tool's counts beside counting_peer.py. Our time has start-up and printing in it, and the peer's has neither.
/// A row is printed only if the two tables are the same.
/// </summary>
internal sealed class CountTargets(Shell shell)
{
    private const int TimesFaster = 3;
    private const int MostMegabytes = 2048;

    public IEnumerable<Row> All()
    {
        shell.InstallTool();
        yield return Faster(AreaAndBounce(15, Contest.Rounds));

        Race large = AreaAndBounce(20, rounds: 1);
        Row row = Faster(large);
        yield return row with
        {
            Ours = $"{row.Ours}, {large.Ours.Megabytes:#,0} MB",
            Target = $"{row.Target}, < {MostMegabytes:#,0} MB",
            Met = row.Met & (large.Ours.Megabytes < MostMegabytes),
        };

        yield return Faster(Levels(20, Contest.Rounds));

        // A refusal would have stopped the run.
        yield return Faster(Levels(30, rounds: 1)) with { Target = "in the default budget", Met = true };
    }

    private static Row Faster(Race race) => Row.Faster($"`{race.Command}`", race.Ours.Time, race.Peer, TimesFaster);

    private Race AreaAndBounce(int n, int rounds) =>
        Run($"count {n} {n} --sorted --by area,bounce", $"area-bounce {n} {n}", rounds);

    private Race Levels(int n, int rounds) =>
        Run($"count {n} {n} --model stochastic --by level", $"levels {n} {n}", rounds);

    // The first line is our header, and the peer's seconds.
    private Race Run(string command, string peerJob, int rounds)
    {
        string table = shell.Run($"./sandpile {command}").Split('\n', 2)[1];
        List<Usage> ours = [];
        List<double> seconds = [];
        for (int round = 0; round < rounds; round++)
        {
            string[] printed = shell.Run($"python3 '{Shell.Here()}/counting_peer.py' {peerJob}").Split('\n', 2);
            if (printed[1] != table)
                throw new InvalidOperationException($"`{command}` and the peer give different counts");
            seconds.Add(double.Parse(printed[0], null));
            ours.Add(shell.Measure($"./sandpile {command}", runs: 1));
        }
        return new(command, ours.MinBy(usage => usage.Time)!, new("Python", seconds.Min() * 1e9));
    }

    private sealed record Race(string Command, Usage Ours, Peer Peer);
}

namespace Sandpile.Bench;

/// <summary>Some jobs and the C yardstick, run in turn for a few rounds. Each keeps its best, so that a busy spell of the machine favours neither.</summary>
internal sealed class Contest
{
    private const int Rounds = 3;

    private readonly List<KeyValuePair<(string, int), double>> peers = [];
    private readonly List<((string, int) Job, Figure Figure)> ours = [];

    public Contest(Shell shell, string[] jobs, params int[] sizes)
    {
        shell.Run($"gcc -O3 -march=native '{Shell.Here()}/yardstick.c' -o yardstick");
        for (int round = 0; round < Rounds; round++)
        {
            peers.AddRange(shell.Peer("./yardstick"));
            ours.AddRange(from job in jobs from n in sizes select ((job, n), Timing.Of(job, n)));
        }
    }

    public Figure Ours(string job, int n) => ours.Where(run => run.Job == (job, n)).MinBy(run => run.Figure.Time).Figure;

    public double Peer(string name, int n) => peers.Where(run => run.Key == (name, n)).Min(run => run.Value);
}

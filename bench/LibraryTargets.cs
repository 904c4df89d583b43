namespace Sandpile.Bench;

/// <summary>The library beside its peers.</summary>
internal sealed class LibraryTargets(Shell shell)
{
    private static readonly string[] Tests = ["IsRecurrent abelian", "IsRecurrent stochastic"];

    public IEnumerable<Row> Recurrence()
    {
        int[] sizes = [1000, 10_000, 100_000];
        Contest c = new(shell, Tests, sizes);
        foreach ((string job, int n) in from job in Tests from n in sizes select (job, n))
        {
            yield return Row.Faster($"{job}, a vertex, n = {n:#,0}", c.Ours(job, n).Time, "burn-literal", c.Peer("burn-literal", n), 3);
            yield return Row.Within("", c.Ours(job, n).Time, "burn-tuned", c.Peer("burn-tuned", n), 1.5);
        }

        double bytes = Tests.Max(job => c.Ours(job, 1000).Bytes * 2000);
        yield return new("IsRecurrent, allocation a call", $"{bytes:0} bytes", "", "", "0", bytes < 0.5);
    }

    public IEnumerable<Row> Stabilisation()
    {
        Contest c = new(shell, ["Stabilise", "Stabilise 10^18"], 10_000);
        double small = c.Ours("Stabilise", 10_000).Time;
        yield return Row.Within("Stabilise, a vertex, n = 10,000", small, "burn-literal", c.Peer("burn-literal", 10_000), 3);
        yield return Row.Within("the same with 10^18 grains", c.Ours("Stabilise 10^18", 10_000).Time, "small piles", small, 2);

        c = new(shell, ["coins 1/2", "coins 0.3"], 1000);
        yield return Row.Faster("stochastic, a coin, p = 1/2", c.Ours("coins 1/2", 1000).Time, "coin-literal", c.Peer("coin-literal", 1024), 2);
        yield return Row.Faster("stochastic, a coin, p = 0.3", c.Ours("coins 0.3", 1000).Time, "coin-literal", c.Peer("coin-literal", 1024), 1);
    }

    public IEnumerable<Row> Isos()
    {
        string[] names = [.. Jobs.Isos.Select(iso => iso.Name)];
        Contest c = new(shell, names, 10_000);
        foreach (string name in names)
            yield return Row.Within($"{name}, a vertex, n = 10,000", c.Ours(name, 10_000).Time, "burn-literal", c.Peer("burn-literal", 10_000), 2);

        // The allowance is for the arrays' headers.
        double most = names.Select(name => c.Ours(name, 10_000)).Max(figure => figure.Bytes / figure.ResultBytes);
        yield return new("Isos, allocation (the worst)", "", "its result", $"{most:0.00}× as much", "≤ 1", most < 1.005);
    }

    public IEnumerable<Row> Sage()
    {
        Dictionary<(string Name, int), double> sage = shell.Peer($"if command -v sage >/dev/null; then sage -python '{Shell.Here()}/sage_peer.py'; fi");
        foreach (string job in Tests)
            yield return Row.Faster($"{job}, a call, n = 100", 200 * Timing.Of(job, 100).Time, "Sage", Peer("sage-recurrent", 100), 20_000);
        yield return Row.Faster("Stabilise, a call, n = 100", 200 * Timing.Of("Stabilise", 100).Time, "Sage", Peer("sage-stabilise", 100), 300_000);
        foreach (string job in (string[])["List abelian", "List stochastic"])
            yield return Row.Faster($"{job}, sorted, an object, n = 7", Timing.Of(job, 7).Time, "Sage", Peer("sage-list", 11), 200);

        double Peer(string name, int size) => sage.GetValueOrDefault((name, size), double.NaN);
    }

    public IEnumerable<Row> Scaling()
    {
        string[] names = [.. Jobs.Linear.Select(job => job.Name)];
        Contest c = new(shell, names, 100_000, 1_000_000);
        double peer = 10 * c.Peer("burn-tuned", 1_000_000) / c.Peer("burn-tuned", 100_000);
        foreach ((int rank, string name) in names.OrderByDescending(Growth).Index())
        {
            bool met = Growth(name) <= 1.5 * peer;
            string which = met ? $"{name} (the worst of {names.Length - rank})" : name;
            yield return new($"time from 10^5 to 10^6, {which}", $"{Growth(name):0.0}×", $"burn-tuned {peer:0.0}×", $"{Growth(name) / peer:0.00}× as much", "≤ 1.5", met);
            if (met)
                break;
        }

        double memory = names.Except(Tests).Max(name => 10 * c.Ours(name, 1_000_000).Bytes / c.Ours(name, 100_000).Bytes);
        yield return new("allocation from 10^5 to 10^6 (the worst)", $"{memory:0.0}×", "", "", "≤ 11", memory <= 11);

        double Growth(string name) => 10 * c.Ours(name, 1_000_000).Time / c.Ours(name, 100_000).Time;
    }
}

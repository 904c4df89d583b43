using System.Numerics;

namespace Sandpile.Cli;

/// <summary>What <c>simulate</c> keeps of a run: a count for each level met, and a few sums.</summary>
internal sealed class ChainSummary(Configuration start)
{
    private readonly SortedDictionary<long, long> levels = [];
    private StableConfiguration? last;
    private long steps;
    private long topplings;
    private long largest;

    public void Add(ChainStep step)
    {
        long level = step.State.Level;
        levels[level] = levels.GetValueOrDefault(level) + 1;
        (last, steps, topplings, largest) = (step.State, steps + 1, topplings + step.Avalanche, Math.Max(largest, step.Avalanche));
    }

    public void Print(Call call, Fields fields)
    {
        bool json = call.Json;
        fields.Add("steps", steps);
        fields.Add(json ? "configuration" : "last state", last ?? start);
        fields.Add(json ? "meanLevel" : "mean level", Mean(levels.Sum(level => (double)level.Key * level.Value)));
        fields.Add(json ? "meanAvalanche" : "mean avalanche", Mean(topplings));
        fields.Add(json ? "largestAvalanche" : "largest avalanche", largest);
        if (json)
        {
            fields.Add("levels", levels.Select(level => new Fields { { "level", level.Key }, { "count", level.Value } }));
            fields.WriteJson(call.Out);
            return;
        }
        fields.WriteText(call.Out);
        call.Out.WriteLine();
        call.Out.Write(Sandpiles.Draw(Pictures.Histogram(levels.Select(level => KeyValuePair.Create(level.Key, (BigInteger)level.Value))), PictureFormat.Text));

        double? Mean(double sum) => steps == 0 ? null : json ? sum / steps : Math.Round(sum / steps, 3);
    }
}

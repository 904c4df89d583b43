using System.Numerics;
using Count = System.Collections.Generic.KeyValuePair<long, long>;

namespace Sandpile.Cli;

/// <summary>Prints the summary of <c>simulate</c>, after the fields that say what was run.</summary>
internal static class ChainReport
{
    private const int Decimals = 3;

    private const string BeganTransient =
        "The run began outside the recurrent states, so its means mix in the way there; a --warm-up leaves that out.";

    private const string TooShort =
        "The run is too short to trust: its means may still be drifting, and their standard errors far too small.";

    public static void WriteJson(TextWriter output, Fields fields, ChainSummary summary, long warmUp)
    {
        fields.Add("steps", summary.Steps);
        fields.Add("configuration", summary.Last);
        fields.Add("meanLevel", summary.MeanLevel?.Value);
        fields.Add("meanAvalanche", summary.MeanAvalanche?.Value);
        fields.Add("largestAvalanche", summary.LargestAvalanche);
        fields.Add("levels", summary.Levels.Select(count => Entry("level", count)));
        fields.Add("avalanches", summary.Avalanches.Select(count => Entry("size", count)));
        fields.Add("meanLevelError", summary.MeanLevel?.StandardError);
        fields.Add("meanAvalancheError", summary.MeanAvalanche?.StandardError);
        fields.Add("warmUp", warmUp);
        fields.Add("beganRecurrent", summary.BeganRecurrent);
        fields.Add("drifts", summary.IsTooShort);
        fields.Add("advisedWarmUp", summary.AdvisedWarmUp);
        fields.Add("advisedSteps", summary.AdvisedSteps);
        fields.WriteJson(output);
    }

    public static void WriteText(TextWriter output, Fields fields, ChainSummary summary, long warmUp, bool needsBudget)
    {
        // Nearly every step of a large chain is quiet, and a bar for those would flatten the rest.
        Count[] avalanches = [.. summary.Avalanches.Where(size => size.Key > 0)];
        fields.Add("steps", summary.Steps);
        fields.Add("last state", summary.Last);
        fields.Add("mean level", Rounded(summary.MeanLevel));
        fields.Add("mean avalanche", Rounded(summary.MeanAvalanche));
        fields.Add("largest avalanche", summary.LargestAvalanche);
        fields.Add("s.e. of level", Error(summary.MeanLevel));
        fields.Add("s.e. of avalanche", Error(summary.MeanAvalanche));
        fields.Add("quiet steps", summary.Steps - avalanches.Sum(size => size.Value));
        fields.Add("warm-up", warmUp);
        fields.WriteText(output);
        WriteHistogram(output, summary.Levels, "level");
        if (avalanches.Length > 0)
            WriteHistogram(output, avalanches, "avalanche");
        if (!summary.BeganRecurrent)
            WriteRemark(output, BeganTransient);
        if (summary.IsTooShort)
            WriteRemark(output, TooShort, $"This would do: {Advised(summary, needsBudget)}");
    }

    private static void WriteRemark(TextWriter output, params string[] lines)
    {
        output.WriteLine();
        Array.ForEach(lines, output.WriteLine);
    }

    private static string Advised(ChainSummary summary, bool needsBudget)
    {
        string budget = needsBudget ? " --budget unlimited" : "";
        return FormattableString.Invariant($"--warm-up {summary.AdvisedWarmUp} --steps {summary.AdvisedSteps}{budget}");
    }

    private static Fields Entry(string key, Count count) => new() { { key, count.Key }, { "count", count.Value } };

    private static double? Rounded(ChainMean? mean) => mean is { } known ? Math.Round(known.Value, Decimals) : null;

    private static string Error(ChainMean? mean) => mean?.StandardError switch
    {
        null => "unknown",
        >= 10 and double large => FormattableString.Invariant($"{large:0}"),
        double small => FormattableString.Invariant($"{small:G2}"),
    };

    private static void WriteHistogram(TextWriter output, IEnumerable<Count> counts, string label)
    {
        Picture picture = Pictures.Histogram(counts.Select(Widened), label);
        output.WriteLine();
        output.Write(Sandpiles.Draw(picture, PictureFormat.Text));

        static KeyValuePair<long, BigInteger> Widened(Count count) => new(count.Key, count.Value);
    }
}

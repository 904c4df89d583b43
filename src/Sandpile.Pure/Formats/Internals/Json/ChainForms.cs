using System.Text.Json.Serialization;
using static Sandpile.Pure.JsonForms;

namespace Sandpile.Pure;

/// <summary>The JSON of what a run of the chain measured.</summary>
internal static class ChainForms
{
    public static JsonConverter[] All =>
    [
        Form<ChainMean>(Write, ReadMean),
        Form<ChainSummary>(Write, ReadSummary),
    ];

    private static Keys? Write(ChainMean? mean) => mean is { } known ? Write(known) : null;

    private static Keys Write(ChainMean mean) =>
        new() { ["Value"] = mean.Value, ["StandardError"] = mean.StandardError, ["Drifts"] = mean.Drifts };

    private static ChainMean ReadMean(Stored json) => new(
        json["Value"].Number<double>(),
        json.Has("StandardError") ? json["StandardError"].Number<double>() : null,
        json["Drifts"].Truth);

    private static Keys Write(ChainSummary summary) => new()
    {
        ["Steps"] = summary.Steps,
        ["BeganRecurrent"] = summary.BeganRecurrent,
        ["Last"] = summary.Last,
        ["Levels"] = summary.Levels.Select(Write),
        ["Avalanches"] = summary.Avalanches.Select(Write),
        ["MeanLevel"] = Write(summary.MeanLevel),
        ["MeanAvalanche"] = Write(summary.MeanAvalanche),
        ["AdvisedWarmUp"] = summary.AdvisedWarmUp,
        ["AdvisedSteps"] = summary.AdvisedSteps,
    };

    private static ChainSummary ReadSummary(Stored json) => new(
        json["BeganRecurrent"].Truth,
        json["Last"].Parsed<StableConfiguration>(),
        json["Levels"].List(ReadCount),
        json["Avalanches"].List(ReadCount),
        json.Has("MeanLevel") ? ReadMean(json["MeanLevel"]) : null,
        json.Has("MeanAvalanche") ? ReadMean(json["MeanAvalanche"]) : null,
        json.Has("AdvisedWarmUp") ? json["AdvisedWarmUp"].Long : null,
        json.Has("AdvisedSteps") ? json["AdvisedSteps"].Long : null);

    private static Keys Write(KeyValuePair<long, long> count) => new() { ["Key"] = count.Key, ["Value"] = count.Value };

    private static KeyValuePair<long, long> ReadCount(Stored json) => new(json["Key"].Long, json["Value"].Long);
}

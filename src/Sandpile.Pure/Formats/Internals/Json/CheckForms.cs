using System.Numerics;
using System.Text.Json;
using System.Text.Json.Serialization;
using static Sandpile.Pure.JsonForms;
using static Sandpile.Pure.Stored;

namespace Sandpile.Pure;

/// <summary>The JSON of checks: their limits, their reports and their refusals.</summary>
internal static class CheckForms
{
    public static JsonConverter[] All =>
    [
        Form<Budget>(budget => new Keys { ["Factor"] = budget.Factor }, ReadBudget),
        Form<Shard>(Write, ReadShard),
        Form<Report>(Write, ReadReport),
        Form<Violation>(Write, ReadViolation),
        Form<Sides>(SidesForm.Write, SidesForm.Read),
    ];

    public static JsonConverter Imbalance<S>() => Form<Imbalance<S>>(
        found => new Keys
        {
            ["Size"] = found.Size,
            ["Value"] = OwnValue.Of(found.Value),
            ["These"] = found.These,
            ["Those"] = found.Those,
        },
        json => new(json["Size"].Int, OwnValue.Read<S>(json["Value"]), json["These"].Int, json["Those"].Int));

    private static Budget ReadBudget(Stored json)
    {
        double factor = json["Factor"].Number<double>();
        return Budget.Times(Valid(factor, factor > 0, "a budget must be above 0"));
    }

    private static Keys Write(Shard shard) => new() { ["Index"] = shard.Index, ["Count"] = shard.Count };

    private static Shard ReadShard(Stored json) => Valid(Shard.Of(json["Index"].Int, json["Count"].Int));

    private static Keys Write(Report report)
    {
        Keys shown = new()
        {
            ["Id"] = report.Id,
            ["Statement"] = report.Statement,
            ["M"] = report.M,
            ["N"] = report.N,
            ["Reach"] = report.Reach,
            ["Shard"] = Write(report.Shard),
            ["Cases"] = report.Cases,
            ["Counterexample"] = report.Counterexample is { } found ? Write(found) : null,
            ["Holds"] = report.Holds,
        };
        return report.Shard.Count == 1 ? shown : shown
            .And("Block", report.Position, usual: 0)
            .And("Family", report.Provenance.Family, usual: null)
            .And("Dealing", report.Provenance.Dealing, usual: 1)
            .And("Listing", report.Provenance.Listing, usual: null);
    }

    private static Report ReadReport(Stored json)
    {
        Scope scope = new(json["M"].Int, json["N"].Int, json["Reach"].Int);
        int dealing = json.Has("Dealing") ? json["Dealing"].Int : 1;
        Report report = new(json["Statement"].Text, scope, ReadShard(json["Shard"]))
        {
            Id = json["Id"].Text,
            Cases = json["Cases"].Long,
            Counterexample = json.Has("Counterexample") ? ReadCounterexample(json["Counterexample"]) : null,
            Position = json.Optional("Block").Long,
            Provenance = new(TextOf(json, "Family"), dealing, TextOf(json, "Listing")),
        };
        bool sized = Limits.CheckSize(scope.M, scope.N) is null && scope.Reach >= 1 && scope.Reach <= scope.M + scope.N;
        bool consistent = sized && report.Cases >= 0 && report.Holds == json["Holds"].Truth;
        return Valid(report, consistent, "this report contradicts itself");
    }

    private static Keys Write(Counterexample found) => new Keys
    {
        ["M"] = found.M,
        ["N"] = found.N,
        ["Input"] = found.Input,
        ["Left"] = found.Left,
        ["Right"] = found.Right,
    }.And("Explanation", found.Explanation, usual: null);

    private static Counterexample ReadCounterexample(Stored json) =>
        new(json["M"].Int, json["N"].Int, json["Input"].Text, json["Left"].Text, json["Right"].Text)
        {
            Explanation = TextOf(json, "Explanation"),
        };

    private static Keys Write(Violation violation) => new()
    {
        ["Condition"] = violation.Condition,
        ["Place"] = violation.Place,
        ["Numbers"] = violation.Numbers,
        ["Message"] = violation.Message,
        ["Line"] = violation.Line,
        ["Column"] = violation.Column,
    };

    private static Violation ReadViolation(Stored json)
    {
        ImmutableArray<BigInteger> numbers = json["Numbers"].List(number => number.Number<BigInteger>());
        Violation violation = new(ReadCondition(json["Condition"]), json["Place"].Text, numbers, json["Message"].Text);
        return json.Has("Line") ? violation.At(json["Line"].Long, json["Column"].Int) : violation;
    }

    private static Condition ReadCondition(Stored json)
    {
        string name = json.Json.ValueKind == JsonValueKind.String ? json.Text : $"{json.Int}";
        bool known = Enum.TryParse(name, ignoreCase: true, out Condition condition) && Enum.IsDefined(condition);
        return Valid(condition, known, $"there is no condition {name}");
    }

    private static string? TextOf(Stored json, string key) => json.Has(key) ? json[key].Text : null;
}

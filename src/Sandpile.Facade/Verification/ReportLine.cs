using System.Security.Cryptography;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Sandpile.Facade;

/// <summary>One report as it is stored: format 1, described in docs/tool.md. Later releases must go on reading it.</summary>
internal sealed partial record ReportLine(
    int Format, string Law, string Statement, bool Holds, long Cases, Counterexample? Counterexample,
    int M, int N, int Reach, int Shard, int Shards, string Job, int Index, int Laws, long Block)
{
    private const int CurrentFormat = 1;

    /// <summary>Part of every job's name. Raise it whenever cases are dealt to shards differently, so that old and new shards do not merge.</summary>
    private const int Dealing = 1;

    private static readonly Context Json = new(new(Context.Default.Options) { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });

    public static ReportLine[] Of(Report[] run)
    {
        if (run.Select(report => report.Shard).Distinct().Count() > 1)
            Violation.Of(Condition.CompleteJob, "reports", $"these reports are of different shards; write each shard's on their own").Throw();
        string plan = string.Join('\n', run.Select(report => FormattableString.Invariant($"{Dealing} {report.Shard.Count} {report.M} {report.N} {report.Reach} {report.Id}")));
        string job = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(plan)), 0, 8);
        return [.. run.Select((report, i) => new ReportLine(
            CurrentFormat, report.Id, report.Statement, report.Holds, report.Cases, report.Counterexample,
            report.M, report.N, report.Reach, report.Shard.Index, report.Shard.Count, job, i + 1, run.Length, report.Position))];
    }

    public static ReportLine Parse(string text)
    {
        try
        {
            using JsonDocument document = JsonDocument.Parse(text);
            if (document.RootElement.Deserialize(Json.Versioned)?.Format is int format and not CurrentFormat)
                throw Refusal($"this report has format {format}, and this release reads format {CurrentFormat}");
            return document.RootElement.Deserialize(Json.ReportLine) is { IsConsistent: true } line ? line : throw new JsonException();
        }
        catch (JsonException)
        {
            throw Refusal($"this is not a whole line of verify --json: {text[..Math.Min(text.Length, 60)]}");
        }
    }

    public string ToJson() => JsonSerializer.Serialize(this, Json.ReportLine);

    public Report ToReport() => new(Statement, M, N, Reach, default) { Id = Law, Cases = Cases, Counterexample = Counterexample, Position = Block };

    private bool IsConsistent =>
        Holds == Counterexample is null && Cases >= 0 && Limits.CheckSize(M, N) is null && Reach >= 1 && Reach <= M + N
        && Shard >= 1 && Shard <= Shards && Index >= 1 && Index <= Laws;

    private static ViolationException Refusal(FormattableString cause) => new(Violation.Of(Condition.Notation, "report", cause));

    internal sealed record Versioned(int Format);

    [JsonSerializable(typeof(ReportLine))]
    [JsonSerializable(typeof(Versioned))]
    [JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase, RespectNullableAnnotations = true, RespectRequiredConstructorParameters = true)]
    private sealed partial class Context : JsonSerializerContext;
}

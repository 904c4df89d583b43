using System.Text.Json;
using System.Text.Json.Serialization;
using static Sandpile.Pure.JsonForms;
using static Sandpile.Pure.Stored;

namespace Sandpile.Pure;

/// <summary>The JSON of topplings, verdicts and the group. A key that follows from the others is not read.</summary>
internal static class SandForms
{
    public static JsonConverter[] All =>
    [
        Form<Vertex>(Write, ReadVertex),
        Form<TopplingCounts>(Write, ReadCounts),
        Form<Stabilisation>(
            end => new Keys { ["Configuration"] = end.Configuration, ["Topplings"] = Write(end.Topplings) },
            ReadStabilisation),
        Form<Toppling>(
            step => new Keys
            {
                ["Before"] = step.Before,
                ["Vertex"] = Write(step.Vertex),
                ["Sent"] = step.Sent,
                ["After"] = step.After,
            },
            ReadToppling),
        Form<ChainStep>(
            step => new Keys { ["Added"] = Write(step.Added), ["State"] = step.State, ["Avalanche"] = step.Avalanche },
            ReadChainStep),
        Form<GroupElement>(
            element => new Keys { ["Recurrent"] = element.Recurrent },
            json => new(json["Recurrent"].Parsed<Recurrent<Abelian>>())),
        Form<SandpileGroup>(
            group => new Keys { ["M"] = group.M, ["N"] = group.N },
            json => Valid(SandpileGroup.Of(json["M"].Int, json["N"].Int))),
        Form<Divisor>(
            divisor => new Keys { ["top"] = divisor.Top, ["bottom"] = divisor.Bottom, ["sink"] = divisor.Sink },
            json => Valid(Divisor.Of(Longs(json["top"]), Longs(json["bottom"]), json["sink"].Long))),
        VerdictForm<Verdict>(),
        VerdictForm<Verdict.Unstable>(),
        VerdictForm<Verdict.Forbidden>(),
        VerdictForm<Verdict.Burns>(),
        VerdictForm<Verdict.Reaches>(),
    ];

    private static Keys Write(Vertex vertex) => new() { ["IsTop"] = vertex.IsTop, ["Number"] = vertex.Number };

    private static Vertex ReadVertex(Stored json) =>
        json["IsTop"].Truth ? Vertex.Top(json["Number"].Int) : Vertex.Bottom(json["Number"].Int);

    private static Keys Write(TopplingCounts counts) =>
        new() { ["Top"] = counts.Top, ["Bottom"] = counts.Bottom, ["Total"] = counts.Total };

    private static TopplingCounts ReadCounts(Stored json)
    {
        long[] top = Longs(json["Top"]);
        long[] bottom = Longs(json["Bottom"]);
        bool valid = bottom.Length > 0 && top.Concat(bottom).All(count => count >= 0);
        return Valid(new TopplingCounts(top, bottom), valid, "these are not the topplings of any graph");
    }

    private static Stabilisation ReadStabilisation(Stored json)
    {
        StableConfiguration end = json["Configuration"].Parsed<StableConfiguration>();
        TopplingCounts counts = ReadCounts(json["Topplings"]);
        bool fits = (counts.Top.Length, counts.Bottom.Length) == (end.M, end.N);
        return Valid(new Stabilisation(end, counts), fits, "the topplings and the configuration differ in size");
    }

    private static Toppling ReadToppling(Stored json)
    {
        Configuration before = json["Before"].Parsed<Configuration>();
        Vertex vertex = ReadVertex(json["Vertex"]);
        ImmutableArray<bool> sent = json["Sent"].List(grain => grain.Truth);
        return Valid(Toppling.CheckCanTopple(before, vertex).OrElse(() => sent.Length == before.Degree(vertex)
            ? new Toppling(before, vertex, sent)
            : throw new JsonException($"{vertex} has {before.Degree(vertex)} neighbours, not {sent.Length}")));
    }

    private static ChainStep ReadChainStep(Stored json)
    {
        StableConfiguration state = json["State"].Parsed<StableConfiguration>();
        Vertex added = ReadVertex(json["Added"]);
        long avalanche = json["Avalanche"].Long;
        Violation? refusal = state.ToConfiguration().CheckHas(added)
            ?? Limits.CheckRange("the avalanche", avalanche, 0, long.MaxValue);
        return Valid(refusal.OrElse(() => new ChainStep(added, state, avalanche)));
    }

    private static JsonForm<T> VerdictForm<T>()
        where T : Verdict => new(
            verdict => Write(verdict).And<bool?>("IsRecurrent", verdict.IsRecurrent, usual: null),
            json => ReadVerdict(json) as T ?? throw new JsonException($"this verdict is not {typeof(T).Name}"));

    private static Keys Write(Verdict verdict) => verdict switch
    {
        Verdict.Unstable unstable => new() { ["Vertex"] = Write(unstable.Vertex) },
        Verdict.Forbidden forbidden => new() { ["Top"] = forbidden.Top, ["Bottom"] = forbidden.Bottom },
        Verdict.Burns burns => new() { ["Order"] = burns.Order.Select(Write) },
        Verdict.Reaches path => new() { ["Pair"] = path.Pair, ["Moves"] = path.Moves.Select(ShapeForms.Write) },
        _ => throw new ArgumentOutOfRangeException(nameof(verdict)),
    };

    private static Verdict ReadVerdict(Stored json) =>
        json.Has("Vertex") ? new Verdict.Unstable(ReadVertex(json["Vertex"]))
        : json.Has("Top") ? new Verdict.Forbidden(json["Top"].List(Place), json["Bottom"].List(Place))
        : json.Has("Order") ? new Verdict.Burns(json["Order"].List(ReadVertex))
        : json.Has("Pair") ? new Verdict.Reaches(json["Pair"].Parsed<FerrersPair<Stochastic>>())
        : throw new JsonException("this verdict holds no evidence, so it cannot be read back");

    private static int Place(Stored json) => Valid(json.Int, json.Int >= 1, "vertices are numbered from 1");

    private static long[] Longs(Stored json) => [.. json.List(number => number.Long)];
}

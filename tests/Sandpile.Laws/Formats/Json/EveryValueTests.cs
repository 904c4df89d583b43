using System.Numerics;
using System.Text.Json;
using System.Text.Json.Serialization;
using Sandpile.Facade;

namespace Sandpile.Laws;

/// <summary>Every public value goes through JSON and back whole. Only what holds a function cannot.</summary>
public class EveryValueTests
{
    private static readonly Configuration Unstable = Pile("(2,1;0,2)");

    private static readonly StableConfiguration Full = StableConfiguration.Parse("(1,1;2,2)");

    private static readonly JsonSerializerOptions[] Styles =
    [
        JsonSerializerOptions.Default,
        new(JsonSerializerDefaults.Web) { WriteIndented = true, Converters = { new JsonStringEnumConverter() } },
        new() { PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower },
        new() { DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull },
    ];

    private static readonly Claim Thin = Law.That<Polyomino>("thin", p => p.Area < 4).Over(Families.Polyominoes);

    /// <summary>A value of each type that is not its default.</summary>
    private static readonly object[] Samples =
    [
        Unstable, Full, Recurrent<Abelian>.Parse($"{Full}"), SortedRecurrent<Stochastic>.Parse($"{Full}"),
        ParkingConfiguration.Parse("(0,1;0,0)"), Divisor.Of([-1], [2, 0], -3).OrThrow(),
        FerrersDiagram.Parse("F(1,2)"), FerrersPair<Abelian>.Parse("(F(0,2),F(2,2))"),
        LabelledFerrersPair<Abelian>.Parse("(F(1)[1],F(1)[1])"),
        Polyomino.Parse("NNEE|EENN"), MotzkinPath.Parse("UD"), DyckWord.Parse("1100"), P("1/3"),
        Vertex.Top(3), Move.Shift(3, 1), Move.Add(2),
        FerrersDag<Stochastic>.Of(2, 2).OrThrow(), FerrersDag<Abelian>.Of(2, 2).OrThrow().Edges[0],
        Abelian.Stabilise(Unstable), Abelian.Stabilise(Unstable).Topplings, Abelian.Trace(Unstable).First(),
        Abelian.Chain(Full).Sample(Seed).First(), GroupElement.Of(Unstable), SandpileGroup.Of(2, 3).OrThrow(),
        Abelian.Explain(Unstable), Abelian.Explain(Pile("(0,0;0,0)")), Abelian.Explain(Full), Stochastic.Explain(Full),
        Coins("10,011"), RandomSource.FromSeed(-1), Budget.Times(0.1), Budget.Unlimited, Shard.Of(2, 3).OrThrow(),
        Stochastic.Settle(Unstable, P("1/3")).Exactly().OrThrow(), Rand.Below(3).Numerically().OrThrow(),
        Rand.Below(3).Select(n => (n % 2, BigInteger.Pow(10, 30 * n))).Exactly().OrThrow(),
        Sandpiles.Summarise(Full, 100, Seed), Sandpiles.Summarise(Full, 100, Seed).MeanLevel!,
        Thin.CheckUpTo(1, 1).OrThrow(), Thin.CheckUpTo(3, 3, Shard.Of(1, 2).OrThrow()).OrThrow(),
        Thin.CheckUpTo(3, 3).OrThrow().Counterexample!, new Imbalance<(long, long)>(3, (4, 3), 1, 0),
        new Sides(false, 4L, Polyomino.Parse("NNEE|EENN")), new Sides(false, true, null),
        Refused(Shard.Of(3, 2), Condition.InRange), Refused(Configuration.Read("(1;x)"), Condition.Notation),
        new Line(7, "(1;1)"), new VerifyProgress("law", 5, 0.5),
    ];

    public static TheoryData<string> Values => [.. PublicTypes().Where(type => !HoldsAFunction(type)).Select(NameOf)];

    [Theory]
    [MemberData(nameof(Values))]
    public void A_public_value_comes_back_whole(string name)
    {
        Type wanted = PublicTypes().Single(type => NameOf(type) == name);
        object[] samples = [.. Samples.Where(sample => wanted.IsInstanceOfType(sample) || sample.GetType().Is(wanted))];
        Assert.NotEmpty(samples);
        foreach ((object sample, JsonSerializerOptions style) in samples.SelectMany(_ => Styles, ValueTuple.Create))
        {
            Type type = wanted.IsGenericType ? sample.GetType() : wanted;
            string json = JsonSerializer.Serialize(sample, type, style);
            object back = JsonSerializer.Deserialize(json, type, style)!;
            Assert.Equal(json, JsonSerializer.Serialize(back, type, style));
            Assert.True(type.Is(typeof(FerrersDag<>)) || sample.Equals(back), $"{sample} came back as {back}");
        }
    }

    [Fact]
    public void What_holds_a_function_is_not_read_back_as_something_else() => Assert.All(
        PublicTypes().Where(HoldsAFunction).Select(Closed),
        type => Assert.Throws<NotSupportedException>(() => JsonSerializer.Deserialize("{}", type)));

    [Fact]
    public void A_stored_shard_still_merges_and_still_knows_its_family()
    {
        Law<Polyomino> law = Law.That<Polyomino>("true", _ => true);
        string[] lines =
        [
            Stored(law.Over(Families.Polyominoes), 1),
            Stored(law.Over(Families.Polyominoes), 2),
            Stored(law.Over(Families.Polyominoes.Where("none", _ => false)), 2),
        ];
        Assert.Equal(101, Sandpiles.Merge(lines[..2])[0].Cases);
        Throws(() => Sandpiles.Merge([lines[0], lines[2]]), Condition.CompleteJob, "different jobs");

        static string Stored(Claim claim, int shard)
        {
            string json = JsonSerializer.Serialize(claim.CheckUpTo(3, 3, Shard.Of(shard, 2).OrThrow()).OrThrow());
            return Sandpiles.ToJsonLines([JsonSerializer.Deserialize<Report>(json)!]).Single();
        }
    }

    [Fact]
    public void A_distribution_whose_values_would_be_lost_is_not_written()
    {
        Distribution<object> law = Rand.Below(2).Select(n => (object)n).Exactly().OrThrow();
        Assert.Contains(
            "would not read back",
            Assert.Throws<NotSupportedException>(() => JsonSerializer.Serialize(law)).Message);
    }

    private static IEnumerable<Type> PublicTypes() =>
        from assembly in new[] { typeof(Configuration).Assembly, typeof(Sandpiles).Assembly }
        from type in assembly.GetExportedTypes()
        where !type.IsEnum && !type.IsInterface && !type.IsSpecialName
        where type is not { IsAbstract: true, IsSealed: true }
        where !type.IsAssignableTo(typeof(Exception)) && !type.IsAssignableTo(typeof(JsonConverter))
        where !type.IsAssignableTo(typeof(IModel))
        select type;

    // A budget's function only cancels a job, and is not the caller's to set.
    private static bool HoldsAFunction(Type type) => type != typeof(Budget) && HoldsAFunction(type, []);

    private static bool HoldsAFunction(Type type, HashSet<Type> seen)
    {
        if (type.IsAssignableTo(typeof(Delegate)) || type == typeof(Instruction) || type.Is(typeof(LawTest<>)))
            return true;
        IEnumerable<Type> held = type.IsOurs() ? type.AllFields().Select(field => field.FieldType) : [];
        return seen.Add(type) && held.Concat(type.GenericTypeArguments).Any(part => HoldsAFunction(part, seen));
    }

    private static Type Closed(Type type) =>
        type.IsGenericType ? type.MakeGenericType([.. type.GetGenericArguments().Select(_ => typeof(int))]) : type;

    private static string NameOf(Type type) => type.FullName!;
}

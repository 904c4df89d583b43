namespace Sandpile.Pure;

/// <summary>Parking configurations, and the rank of a divisor.</summary>
internal static class DivisorTheorems
{
    private const string BakerAndNorine = "Baker and Norine";
    private const string DAdderioAndLeBorgne = "D'Adderio and Le Borgne";

    public static Theorem[] All =>
    [
        .. Theorems.Bijection(
            "parking",
            BakerAndNorine,
            Bijections.Parking,
            Families.Recurrent<Abelian>(),
            Families.ParkingConfigurations,
            Theorems.Many),
        new("parking-form", BakerAndNorine, TopplingKeepsTheReducedDivisor.Over(Divisors), Theorems.Few),
        new("divisor-rank", DAdderioAndLeBorgne, RankMeetsItsDefinition.Over(Divisors), Theorems.Few),
        new("riemann-roch", BakerAndNorine, RiemannRoch.Over(Divisors), Theorems.Many),
    ];

    private static Law<Divisor> TopplingKeepsTheReducedDivisor => Law.That(
        "a reduced divisor is what any one toppling of it reduces to",
        (Divisor d) => Enumerable.Range(0, 1 + d.M + d.N).All(vertex => Topple(d, vertex).Reduced() == d));

    // Debts can be cleared just if the reduced divisor has none. From there this is the definition, by induction.
    private static Law<Divisor> RankMeetsItsDefinition => Law.Agree(
        "rank(D) = −1 if D is reduced and in debt, and otherwise 1 + the least rank with a grain fewer",
        (Divisor d) => d.Rank(),
        d => d.Sink < 0 ? -1 : 1 + Enumerable.Range(0, 1 + d.M + d.N).Min(vertex => LessAGrain(d, vertex).Rank()));

    private static Law<Divisor> RiemannRoch => Law.Agree(
        "rank(D) − rank(K − D) = deg D + 1 − m(n − 1)",
        (Divisor d) => d.Rank() - CanonicalLess(d).Rank(),
        d => d.Degree + 1 - Genus(d.M, d.N));

    /// <summary>
    /// The reduced divisors, up to the order of the vertices, of each degree from -1 to twice the genus. Outside
    /// those degrees the rank depends on the degree alone.
    /// </summary>
    private static Family<Divisor> Divisors
    {
        get
        {
            Family<SortedRecurrent<Abelian>> sorted = Families.SortedRecurrent<Abelian>();
            FamilyRules<Divisor> rules = new(
                Contains: (m, n, d) => sorted.Members(m, n).SelectMany(OfEachDegree).Contains(d),
                Blocks: (m, n) => sorted.Rules.Blocks(m, n).Select(block => block.SelectMany(OfEachDegree)),
                Estimate: (m, n) => sorted.Rules.Estimate(m, n) * Degrees(m, n),
                Sample: (m, n, _) =>
                    from c in sorted.Sample(m, n)
                    from degree in Rand.Below(int.CreateSaturating(Degrees(m, n)))
                    select OfDegree(c, degree - 1));
            return new("divisors", rules);
        }
    }

    private static long Genus(int m, int n) => m * (n - 1L);

    private static long Degrees(int m, int n) => (2 * Genus(m, n)) + 2;

    private static IEnumerable<Divisor> OfEachDegree(SortedRecurrent<Abelian> c) => Sequences
        .Iterate(-1L, degree => degree + 1)
        .TakeWhile(degree => degree <= 2 * Genus(c.M, c.N))
        .Select(degree => OfDegree(c, degree));

    private static Divisor OfDegree(SortedRecurrent<Abelian> c, long degree)
    {
        Configuration parking = DirectShapes.Parking(c.Recurrent).Stable;
        return new(parking.Top, parking.Bottom, degree - parking.Grains);
    }

    // Vertex 0 is the sink, 1 to m are the top ones, and the rest are the bottom ones.
    private static Divisor Change(Divisor d, Func<int, long, long> height) => new(
        top: d.Top.Select((grains, i) => height(1 + i, grains)),
        bottom: d.Bottom.Select((grains, j) => height(1 + d.M + j, grains)),
        sink: height(0, d.Sink));

    private static int Neighbours(Divisor d, int vertex) => vertex <= d.M ? d.N : d.M + 1;

    /// <summary>K − D, where the canonical divisor K gives each vertex two grains fewer than its neighbours.</summary>
    private static Divisor CanonicalLess(Divisor d) =>
        Change(d, (vertex, grains) => Neighbours(d, vertex) - 2 - grains);

    private static Divisor LessAGrain(Divisor d, int giver) =>
        Change(d, (vertex, grains) => vertex == giver ? grains - 1 : grains);

    private static Divisor Topple(Divisor d, int giver) => Change(d, (vertex, grains) =>
        vertex == giver ? grains - Neighbours(d, giver)
        : (vertex <= d.M) == (giver <= d.M) ? grains
        : grains + 1);
}

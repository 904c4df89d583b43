using LanguageExt;

namespace Sandpile.Pure;

/// <summary>The paper's theorems and the library's own, as claims that can be checked.</summary>
/// <example><code><![CDATA[
/// Console.WriteLine(Theorems.Find("phi-factors").Bind(theorem => theorem.CheckUpTo(4, 4)).OrThrow());
/// ]]></code></example>
public static class Theorems
{
    internal const string BeyondThePaper = "beyond the paper";

    /// <summary>Cases for a theorem that holds a whole size in memory.</summary>
    internal const double InMemory = 1e6;

    /// <summary>Cases for a theorem about unsorted objects.</summary>
    internal const double Many = 2e5;

    /// <summary>Cases for a theorem that topples or moves step by step.</summary>
    internal const double Few = 2e4;

    /// <summary>The catalogue. A later release may add to it.</summary>
    public static ImmutableArray<Theorem> All { get; } =
    [
        .. RecurrenceTheorems.All,
        .. ChainTheorems.All,
        .. FerrersTheorems.For<Stochastic>("Theorem 3.2"),
        .. FerrersTheorems.For<Abelian>("Theorem 4.4"),
        .. PathTheorems.All,
        .. StatisticTheorems.All,
        .. KernelTheorems.All,
        .. TopplingTheorems.All,
        .. ChainKernelTheorem.All,
        .. GroupTheorems.All,
        .. DivisorTheorems.All,
        .. ListingTheorems.All,
        .. CountTheorems.All,
    ];

    private static string Ids => string.Join(", ", All.Select(theorem => theorem.Id));

    /// <summary>The theorem with an id.</summary>
    public static Either<Violation, Theorem> Find(string id) =>
        All.FirstOrDefault(theorem => theorem.Id.Equals(id, StringComparison.OrdinalIgnoreCase)) is { } found
            ? found
            : Violation.Of(Condition.InRange, "law", $"there is no law '{id}'; the laws are {Ids}");

    /// <summary>The catalogue's entry that ties the kernels of an Iso to its definition.</summary>
    internal static Theorem Kernel<A, B>(string id, Iso<A, B> iso, Family<A> from, double mostCases = Many) =>
        new($"{id}-kernel", BeyondThePaper, KernelLaw.OfIso(iso, iso.Definition!).Over(from), mostCases);

    /// <summary>The same for a statistic.</summary>
    internal static Theorem Kernel<T>(Statistic<T> statistic, Family<T> family, double mostCases = Many)
    {
        Tuned<T, long> tuned = new(statistic.Definition!.Of, statistic.Of);
        return Kernel(statistic.Name, statistic.Name, tuned, family, mostCases);
    }

    /// <summary>The same for a function.</summary>
    internal static Theorem Kernel<A, B>(
        string id, string name, Tuned<A, B> tuned, Family<A> family, double mostCases = Many)
    {
        Law<A> law = KernelLaw.OfFunction(name, tuned.Of, tuned.Definition);
        return new($"{id}-kernel", BeyondThePaper, law.Over(family), mostCases);
    }

    /// <summary>What makes an Iso right: both round trips, and a match of two families listed without it.</summary>
    internal static Theorem[] Bijection<A, B>(
        string id,
        string source,
        Iso<A, B> iso,
        Family<A> from,
        Family<B> onto,
        double mostCases = double.PositiveInfinity)
    {
        Claim match = Law.Bijective($"{iso} is a bijection from {from} onto {onto}", iso, from, onto);
        return
        [
            .. RoundTrips(id, source, iso, from, onto, mostCases),
            new($"{id}-bijection", source, match, Math.Min(mostCases, Planning.MostCases)),
        ];
    }

    /// <summary>Both round trips. Unlike <see cref="Bijection"/>, they suit a map that keeps only m + n.</summary>
    internal static Theorem[] RoundTrips<A, B>(
        string id,
        string source,
        Iso<A, B> iso,
        Family<A> from,
        Family<B> onto,
        double mostCases = double.PositiveInfinity) =>
    [
        new($"{id}-round-trip", source, Law.RoundTrip(iso).Over(from), mostCases),
        new($"{id}-round-trip-back", source, Law.RoundTrip(iso.Inverse).Over(onto), mostCases),
    ];
}

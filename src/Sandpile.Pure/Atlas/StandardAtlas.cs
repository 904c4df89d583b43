using static Sandpile.Pure.Bijections;

namespace Sandpile.Pure;

/// <summary>The library's own atlas. It is a class apart so that nothing builds it until it is asked for.</summary>
internal static class StandardAtlas
{
    public static Atlas Value { get; } = new(Maps, UntypedStatistics);

    private static ImmutableArray<UntypedIso> Maps =>
    [
        UntypedIso.Of("psi", Abelian.Psi, "Selig and Zhu, Theorem 4.4") with { IsChangeOfKind = true },
        UntypedIso.Of("phi", Phi, "Dukes and Le Borgne; Selig and Zhu, Theorem 4.6") with { IsChangeOfKind = true },
        UntypedIso.Of("diff", Diff, "Selig and Zhu, Section 4.3") with { IsChangeOfKind = true },
        UntypedIso.Of("xi", Xi, "Delest and Viennot; Selig and Zhu, Theorem 4.11") with { IsChangeOfKind = true },
        UntypedIso.Of("direct", Direct, "Selig and Zhu, Algorithms 3 and 4") with { IsChangeOfKind = true },
        UntypedIso.Of("dyck", Dyck, "Delest and Viennot") with { IsChangeOfKind = true },
        UntypedIso.Of("half-turn", HalfTurn, "the rotation by 180 degrees") with { IsOwnInverse = true },
        UntypedIso.Of("transpose", Transpose, "the reflection in the diagonal") with { IsOwnInverse = true },
        UntypedIso.Of("beta", Beta, "Delest and Viennot"),
        UntypedIso.Of("digamma", Digamma, "Aval, D'Adderio, Dukes, Hicks and Le Borgne"),
        UntypedIso.Of("zeta", Zeta, "Mp00030"),
    ];

    private static ImmutableArray<UntypedStatistic> UntypedStatistics =>
    [
        UntypedStatistic.From(Statistics.Level),
        UntypedStatistic.From(Statistics.Delay),
        UntypedStatistic.From(Statistics.Area),
        UntypedStatistic.From(Statistics.Bounce),
        UntypedStatistic.From(Statistics.Dinv),
        UntypedStatistic.From(Statistics.Corners),
        UntypedStatistic.From(Statistics.DyckArea),
        UntypedStatistic.From(Statistics.DyckBounce),
        UntypedStatistic.From(Statistics.DyckDinv),
        UntypedStatistic.From(Statistics.DyckMajorIndex),
        UntypedStatistic.From(Statistics.DyckPeaks),
        UntypedStatistic.From(Statistics.DyckReturns),
        UntypedStatistic.From(Statistics.DyckHeight),
    ];
}

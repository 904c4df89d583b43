namespace Sandpile.Pure;

/// <summary>Ψ and the moves, in either model (Sections 3 and 4.2).</summary>
internal static class FerrersTheorems
{
    public static Theorem[] For<TModel>(string source)
        where TModel : IModel
    {
        (string model, Family<SortedRecurrent<TModel>> sorted, Family<FerrersPair<TModel>> pairs) =
            (TModel.Name, Families.SortedRecurrent<TModel>(), Families.FerrersPairs<TModel>());
        return
        [
            .. Theorems.Bijection($"{model}-psi", source, Psi<TModel>.Map, sorted, pairs),
            new($"{model}-psi-level", source, Law
                .Preserves("level = area of the second diagram − area of the first", Psi<TModel>.Map, c => c.Level, pair => pair.Second.Area - pair.First.Area)
                .Over(sorted)),
            new($"{model}-moves", source, Law
                .Agree<FerrersPair<TModel>, FerrersDiagram>("the model's moves are legal and lead from the first diagram to the second", AfterMoves, pair => pair.Second)
                .Over(pairs)),
            new($"{model}-border", "Remark 3.4", Law
                .Preserves("the east steps of the border of F(k) are at the top heights", Psi<TModel>.Map, c => c.Top, pair => EastHeights(pair.First.Border()))
                .Over(sorted)),
            .. Theorems.Bijection($"{model}-labelled-psi", "Remark 3.5", LabelledPsi<TModel>.Map, Families.Recurrent<TModel>(), Families.LabelledFerrersPairs<TModel>(), Theorems.Many),
        ];
    }

    /// <summary>Where the moves really lead. An illegal one throws, which a law counts as a failure.</summary>
    public static FerrersDiagram AfterMoves<TModel>(FerrersPair<TModel> pair)
        where TModel : IModel =>
        pair.Moves().Where(move => TModel.CarriesSurplus || !move.IsShift).Aggregate(pair.First, (diagram, move) => diagram.Apply(move).OrThrow());

    private static ImmutableArray<int> EastHeights(ImmutableArray<LatticeStep> path) =>
        [.. path.Index().Where(step => step.Item == LatticeStep.East).Select((step, easts) => step.Index - easts)];
}

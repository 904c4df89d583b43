using LanguageExt;

namespace Sandpile.Explorer;

/// <summary>One use of a route: the object before and after it, and the pile that each stands for.</summary>
public sealed record Mapping(Route Route, Configuration Source, object Before, object After, Configuration Image);

/// <summary>The atlas's maps, as ways from one configuration to another.</summary>
public static class Maps
{
    /// <summary>The maps that do more than write the same configuration as another kind.</summary>
    public static ImmutableArray<Route> Offered { get; } = [.. Atlas.Standard.Maps.Where(map => map.Depth > 0)];

    /// <summary>Writes the sorted pile as the kind that a route starts from, follows it, and reads the image.</summary>
    public static Either<Violation, Mapping> Apply(string text, Configuration pile) =>
        from route in PageLimits.Text(text).Bind(Atlas.Standard.ReadRoute)
        from sorted in Abelian.SortedRecurrent(pile.Sorted())
        let before = Kinds(sorted).FirstOrDefault(route.From.IsInstanceOfType, sorted)
        from after in route.Apply(before)
        from image in Fields.Pile($"{after}")
        select new Mapping(route, pile, before, after, image);

    private static object[] Kinds(SortedRecurrent<Abelian> c)
    {
        MotzkinPath path = Bijections.Direct.To(c);
        return [c, Abelian.Psi.To(c), Bijections.Phi.To(c), path, Bijections.Dyck.To(path)];
    }
}

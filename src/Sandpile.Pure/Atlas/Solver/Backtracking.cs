namespace Sandpile.Pure;

/// <summary>
/// The solutions of one size as they are defined: give each object in turn an image that no condition forbids.
/// Callers get <see cref="Solver{A, B}"/>, which a law in the tests ties to this.
/// </summary>
internal sealed class Backtracking<A, B>(Conditions<A, B> conditions, int size)
{
    private readonly ImmutableArray<(int M, A Value)> objects = [.. MembersOf(conditions.From, size)];
    private readonly ImmutableArray<(int M, B Value)> targets = [.. MembersOf(conditions.Onto, size)];

    public IEnumerable<ImmutableList<(A Object, B Image)>> Solutions() =>
        objects.Length == targets.Length ? Extensions([]) : [];

    private IEnumerable<ImmutableList<(A Object, B Image)>> Extensions(ImmutableList<(A Object, B Image)> f) =>
        f.Count == objects.Length
            ? [f]
            : from target in targets
              let next = objects[f.Count]
              where target.M == next.M && !f.Any(pair => Same(pair.Image, target.Value))
              let longer = f.Add((next.Value, target.Value))
              where longer.All(pair => Carries(pair) && longer.All(other => Agree(pair, other)))
              from solution in Extensions(longer)
              select solution;

    private bool Carries((A Object, B Image) x) =>
        conditions.Statistics.All(statistic => Same(statistic.These(x.Object), statistic.Those(x.Image)));

    // If g(x) = y then h(f(x)) = f(y). For an involution, if f(x) = y then f(y) = x.
    private bool Agree((A Object, B Image) x, (A Object, B Image) y) =>
        conditions.Maps.All(map => !Same(map.G.To(x.Object), y.Object) || Same(map.H.To(x.Image), y.Image))
        && (!conditions.IsInvolutive || !Same(x.Image, y.Object) || Same(y.Image, x.Object));

    private static bool Same(object? left, object? right) => ByContent.Comparer.Equals(left, right);

    private static IEnumerable<(int M, T Value)> MembersOf<T>(Family<T> family, int size) =>
        from part in family.SizesWithSum(size)
        from member in family.Members(part.M, part.N)
        select (part.M, member);
}

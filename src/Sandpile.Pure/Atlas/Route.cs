using LanguageExt;

namespace Sandpile.Pure;

/// <summary>Maps of an <see cref="Atlas"/>, one after another, such as <c>beta^-1 &gt;&gt; xi</c>.</summary>
public sealed class Route
{
    internal Route(params ImmutableArray<UntypedIso> links) => Links = links;

    /// <summary>The type that it starts from. That of <c>id</c> is <see cref="object"/>.</summary>
    public Type From => Links.IsEmpty ? typeof(object) : Links[0].From;

    /// <summary>The type that it ends at. That of <c>id</c> is <see cref="object"/>.</summary>
    public Type To => Links.IsEmpty ? typeof(object) : Links[^1].To;

    /// <summary>Where its maps are defined: publications or FindStat ids. It may be empty.</summary>
    public string Source => string.Join("; ", Links.Select(link => link.Source).Where(text => text != "").Distinct());

    /// <summary>The number of its maps, leaving out those that only write a configuration as another kind.</summary>
    public int Depth => Links.Count(link => !link.IsChangeOfKind);

    internal static Route Identity { get; } = new();

    internal ImmutableArray<UntypedIso> Links { get; }

    internal Route Inverse => new([.. Links.Reverse().Select(link => link.Inverse)]);

    /// <summary>The image of a value, unless the value is of another kind or a map throws on it.</summary>
    public Either<Violation, object> Apply(object value)
    {
        if (value is null)
            return Refusal($"{this} starts from {Name(From)}, not from null");
        if (!From.IsInstanceOfType(value))
            return Refusal($"{this} starts from {Name(From)}, not from {Name(value.GetType())}");
        try
        {
            return Follow(value) is { } image
                ? Either<Violation, object>.Right(image)
                : Refusal($"{this} gives null for {ByContent.Print(value)}");
        }
        catch (Exception thrown) when (thrown.Refutes())
        {
            return Refusal($"{this} has no image for {ByContent.Print(value)}: {thrown.Message}");
        }
    }

    /// <summary>The route as a bijection that composes with any other, if these are its types.</summary>
    public Either<Violation, Iso<A, B>> AsIso<A, B>()
    {
        if (Links.IsEmpty && typeof(A) != typeof(B))
            return Refusal($"id does not go from {Name(typeof(A))} to {Name(typeof(B))}");
        if (!Links.IsEmpty && (From != typeof(A) || To != typeof(B)))
            return Refusal($"{this} goes from {Name(From)} to {Name(To)}, not {Name(typeof(A))} to {Name(typeof(B))}");
        return Typed<A, B>();
    }

    /// <summary>The text that <see cref="Atlas.ReadRoute"/> takes.</summary>
    public override string ToString() => Links.IsEmpty ? "id" : string.Join(" >> ", Links);

    internal Iso<A, B> Typed<A, B>()
    {
        Route back = Inverse;
        string name = Links.Length > 1 ? $"({this})" : ToString();
        return Iso.Create(name, (A value) => (B)Follow(value)!, image => (A)back.Follow(image)!);
    }

    internal object? Follow(object? value) => Links.Aggregate(value, (now, link) => link.There(now));

    internal Route Then(UntypedIso next) => new(Links.Add(next));

    internal Route Then(Route next) => new(Links.AddRange(next.Links));

    private static string Name(Type kind) => AtlasKinds.NameOf(kind);

    private static Violation Refusal(FormattableString cause) => Violation.Of(Condition.Other, "route", cause);
}

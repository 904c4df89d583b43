using System.Numerics;
using LanguageExt;

namespace Sandpile.Pure;

/// <summary>The bijections that meet a <see cref="Specification{A, B}"/> up to a size, or why none does.</summary>
public sealed class Solutions<A, B>
{
    private readonly NumberedMembers<A> objects;
    private readonly NumberedMembers<B> targets;

    // The first is for m + n = 1. A solution is one choice in each class, and the choices are independent.
    private readonly ImmutableArray<OrbitClass[]> classesBySize;

    internal Solutions(
        NumberedMembers<A> objects,
        NumberedMembers<B> targets,
        ImmutableArray<OrbitClass[]> classesBySize,
        string? obstruction)
    {
        this.objects = objects;
        this.targets = targets;
        this.classesBySize = classesBySize;
        Obstruction = obstruction;
        Forced = [.. PairsIn(Classes.Where(orbits => orbits.IsForced)).Order().Select(ValuesOf)];
    }

    /// <summary>Whether any bijection meets the conditions at every size up to the one that was asked for.</summary>
    public bool Exist => Obstruction is null;

    /// <summary>The size that was asked for or, if there is no solution, the least m + n that has none.</summary>
    public int Size => classesBySize.Length + (Exist ? 0 : 1);

    /// <summary>Why there is no solution, in a sentence that can be checked by hand. Null if there is one.</summary>
    public string? Obstruction { get; }

    /// <summary>The objects that have one image in all solutions, smallest first. Empty if none exists.</summary>
    public ImmutableArray<(A Object, B Image)> Forced { get; }

    private IEnumerable<OrbitClass> Classes => Exist ? classesBySize.SelectMany(classes => classes) : [];

    /// <summary>The number of solutions on all the sizes together. It may have millions of digits.</summary>
    public BigInteger Count() => Exist ? OrbitClass.Ways(Classes) : 0;

    /// <summary>The number of solutions on the members with m + n equal to <paramref name="size"/> alone.</summary>
    /// <exception cref="ViolationException">The size is not from 1 to <see cref="Size"/>.</exception>
    public BigInteger Count(int size) =>
        Limits.CheckRange("the size", size, 1, Size) is { } violation ? throw new ViolationException(violation)
        : size > classesBySize.Length ? 0
        : OrbitClass.Ways(classesBySize[size - 1]);

    /// <summary>Every image that some solution gives an object, in the order of the second family.</summary>
    public Either<Violation, ImmutableArray<B>> ImagesOf(A value) =>
        from number in WhyNone.OrTry(() => objects.NumberOf(value))
        let images = Classes.SelectMany(orbits => orbits.ImagesOf(number))
        select images.Order().Select(image => targets[image]).ToImmutableArray();

    /// <summary>One of the solutions, as a table. It throws on a value larger than <see cref="Size"/>.</summary>
    public Either<Violation, Iso<A, B>> Example() => WhyNone.OrElse(() =>
    {
        int[] images = new int[objects.Count];
        foreach ((int number, int image) in PairsIn(Classes))
            images[number] = image;
        int[] sources = Permutation.Inverse(images);
        return Iso.Create(
            "example",
            (A value) => targets[images[objects.NumberOf(value).OrThrow()]],
            image => objects[sources[targets.NumberOf(image).OrThrow()]]);
    });

    /// <summary>Whether there is a solution, with the number of forced values or the obstruction.</summary>
    public override string ToString() => Exist
        ? $"solutions exist to size {Size}, and {Forced.Length} of the {objects.Count} objects have a forced image"
        : $"none, at size {Size}: {Obstruction}";

    private Violation? WhyNone =>
        Exist ? null : Violation.Of(Condition.NonEmpty, "solutions", $"there is no solution: {Obstruction}");

    private static IEnumerable<(int, int)> PairsIn(IEnumerable<OrbitClass> classes) =>
        classes.SelectMany(orbits => orbits.OneSolution());

    private (A, B) ValuesOf((int Object, int Image) pair) => (objects[pair.Object], targets[pair.Image]);
}

using System.Numerics;

namespace Sandpile.Pure;

// An involution also has f ∘ h = g ∘ f, and carries the statistics back. So both sides get both statistics and both
// maps, the second side in the opposite order: it is the mirror image of the first, with the same orbits.

/// <summary>Orbits whose mirror images have another form. The choice for these fixes that for those.</summary>
internal sealed record MirrorPairClass(OrbitClass Orbits) : OrbitClass(Orbits)
{
    // Of the two classes, the one that holds the least object makes the choice.
    private bool Chooses => These[0].Min() < Those[0].Min();

    public override IEnumerable<(int Object, int Image)> OneSolution() =>
        IsForced ? base.OneSolution()
        : Chooses ? base.OneSolution().SelectMany(pair => new[] { pair, (pair.Image, pair.Object) })
        : [];

    protected override IEnumerable<BigInteger> Factors() => Chooses ? base.Factors() : [];
}

/// <summary>Orbits that have the form of their mirror images. Each goes to itself, or swaps with another.</summary>
internal sealed record SelfMirrorClass : OrbitClass
{
    // One map of the form onto its mirror image. Every other is a symmetry and then this.
    private readonly int[] reflection;

    // Where the involutions among them send place 0.
    private readonly int[] involutions;

    public SelfMirrorClass(OrbitClass orbits)
        : base(orbits)
    {
        Dictionary<int, int> place = These[0].Index().ToDictionary(member => member.Item, member => member.Index);
        reflection = Array.ConvertAll(Those[0], number => place[number]);
        involutions = [.. ImagesUnderInvolutions(0)];
    }

    public override bool IsSolvable => involutions.Length > 0 || int.IsEvenInteger(These.Count);

    public override bool IsForced => These.Count == 1 && involutions.Length == 1;

    public override IEnumerable<(int Object, int Image)> OneSolution()
    {
        if (involutions.Length == 0)
        {
            return from i in Enumerable.Range(0, These.Count / 2)
                   from pair in These[2 * i].Zip(Those[(2 * i) + 1])
                   from oneWay in new[] { pair, (pair.Item2, pair.Item1) }
                   select oneWay;
        }
        int[][] maps = Canonical.Form.Maps;
        int[][] mirrored = [.. maps[(maps.Length / 2)..], .. maps[..(maps.Length / 2)]];
        int[] images = Permutation.Walk(involutions[0], mirrored);
        return These.SelectMany(orbit => orbit.Zip(Permutation.Compose(images, orbit)));
    }

    protected override IEnumerable<int> ImagesAt(int orbit, int place) =>
        Counterparts(place, Those.Where((_, other) => other != orbit))
            .Concat(ImagesUnderInvolutions(place).Select(image => These[orbit][image]));

    /// <summary>
    /// The k-th orbit goes to itself in t ways, or swaps with an earlier one in a ways each. So the counts have
    /// I(k) = t·I(k − 1) + (k − 1)·a·I(k − 2), which is a product of 2 × 2 matrices.
    /// </summary>
    protected override IEnumerable<BigInteger> Factors()
    {
        BigInteger a = Symmetries;
        BigInteger t = involutions.Length;
        Matrix[] steps = [.. Enumerable.Range(1, These.Count).Select(k => new Matrix(t, 1, (k - 1) * a, 0))];
        return [Product(steps, new(1, 0, 0, 1), Matrix.Times).A];
    }

    /// <remarks>
    /// A symmetry β and then the reflection r is an involution just when r(β(x)) = β⁻¹(z), where r(z) = x. To find
    /// β⁻¹(z) for all β at once, note that s ∘ β has the inverse β⁻¹ ∘ s⁻¹, and γ(z) ↦ γ(s⁻¹(z)) is a pair of walks.
    /// </remarks>
    private IEnumerable<int> ImagesUnderInvolutions(int x)
    {
        int[][] symmetries = Canonical.Symmetries;
        int z = Array.IndexOf(reflection, x);
        int[] fromZ = Permutation.Walk(z, symmetries);
        int[] AfterInverse(int[] s) =>
            Permutation.Sending(fromZ, Permutation.Walk(Array.IndexOf(s, z), symmetries), s.Length);

        int[] forwards = Permutation.Compose(Permutation.Walk(x, symmetries), reflection);
        int[] backwards = Permutation.Walk(z, Array.ConvertAll(symmetries, AfterInverse));
        return forwards.Where((image, i) => image == backwards[i]);
    }

    private sealed record Matrix(BigInteger A, BigInteger B, BigInteger C, BigInteger D)
    {
        public static Matrix Times(Matrix x, Matrix y) => new(
            (x.A * y.A) + (x.B * y.C),
            (x.A * y.B) + (x.B * y.D),
            (x.C * y.A) + (x.D * y.C),
            (x.C * y.B) + (x.D * y.D));
    }
}

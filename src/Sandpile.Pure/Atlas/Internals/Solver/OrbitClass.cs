using System.Numerics;

namespace Sandpile.Pure;

/// <summary>
/// The orbits of one form, on both sides. A solution matches them in some order, and turns each by some symmetry.
/// An orbit is the numbers of its objects, in the order of the form.
/// </summary>
internal record OrbitClass(CanonicalForm Canonical, List<int[]> These, List<int[]> Those)
{
    /// <summary>Whether some solution matches these orbits.</summary>
    public virtual bool IsSolvable => These.Count == Those.Count;

    /// <summary>Whether each of their objects has one possible image.</summary>
    public virtual bool IsForced => These.Count == 1 && Symmetries == 1;

    /// <summary>A symmetry is known by where it sends one object.</summary>
    protected int Symmetries => Permutation.Walk(0, Canonical.Symmetries).Length;

    /// <summary>The number of ways to make a choice in each of some classes.</summary>
    public static BigInteger Ways(IEnumerable<OrbitClass> classes) =>
        Product([.. classes.SelectMany(orbits => orbits.Factors())], BigInteger.One, BigInteger.Multiply);

    /// <summary>Each object of these orbits with its image, in one solution.</summary>
    public virtual IEnumerable<(int Object, int Image)> OneSolution() =>
        These.SelectMany((orbit, i) => orbit.Zip(Those[i]));

    /// <summary>The possible images of an object. There are none here if it is in another class.</summary>
    public IEnumerable<int> ImagesOf(int number) =>
        from orbit in Enumerable.Range(0, These.Count)
        let place = Array.IndexOf(These[orbit], number)
        where place >= 0
        from image in ImagesAt(orbit, place)
        select image;

    protected virtual IEnumerable<int> ImagesAt(int orbit, int place) => Counterparts(place, Those);

    protected IEnumerable<int> Counterparts(int place, IEnumerable<int[]> orbits)
    {
        int[] places = Permutation.Walk(place, Canonical.Symmetries);
        return orbits.SelectMany(orbit => Permutation.Compose(places, orbit));
    }

    /// <summary>With a symmetries, k orbits give k!·a^k ways.</summary>
    protected virtual IEnumerable<BigInteger> Factors()
    {
        BigInteger a = Symmetries;
        return Enumerable.Range(1, These.Count).Select(k => k * a);
    }

    /// <summary>Multiplies halves, since long numbers of like length multiply fastest.</summary>
    protected static T Product<T>(ReadOnlySpan<T> factors, T one, Func<T, T, T> times) => factors.Length switch
    {
        0 => one,
        1 => factors[0],
        int all => times(Product(factors[..(all / 2)], one, times), Product(factors[(all / 2)..], one, times)),
    };
}

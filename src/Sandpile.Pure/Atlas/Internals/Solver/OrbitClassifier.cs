namespace Sandpile.Pure;

/// <summary>Cuts the two sides of one size into orbits, and gathers the orbits by their form.</summary>
internal sealed class OrbitClassifier(Action<int> spend)
{
    private readonly OrderedDictionary<ColouredMaps, OrbitClass> classes = [];

    // Most orbits are short, and look like an earlier one from where they are first met.
    private readonly Dictionary<ColouredMaps, (int[] Order, OrbitClass Class)> met = [];

    public IEnumerable<OrbitClass> Classes => classes.Values;

    /// <summary>Files the orbits of a side, whose object 0 has the number <paramref name="first"/>.</summary>
    public void Add(ColouredMaps side, int first, Func<OrbitClass, List<int[]>> orbitsOfSide)
    {
        bool[] isFiled = new bool[side.Length];
        foreach (int start in Enumerable.Range(0, side.Length).Where(x => !isFiled[x]))
        {
            int[] orbit = side.OrbitOf(start);
            spend(orbit.Length);
            foreach (int x in orbit)
                isFiled[x] = true;
            (int[] order, OrbitClass orbits) = Classify(side.Renumbered(orbit));
            orbitsOfSide(orbits).Add(Array.ConvertAll(order, place => first + orbit[place]));
        }
    }

    private (int[] Order, OrbitClass Class) Classify(ColouredMaps orbit)
    {
        if (met.TryGetValue(orbit, out (int[], OrbitClass) known))
            return known;
        CanonicalForm canonical = CanonicalForm.Of(orbit, spend);
        classes.TryAdd(canonical.Form, new(canonical, These: [], Those: []));
        return met[orbit] = (canonical.Order, classes[canonical.Form]);
    }
}

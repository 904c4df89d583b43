namespace Sandpile.Pure;

/// <summary>An orbit numbered so that two orbits can be matched just when their forms are equal.</summary>
/// <param name="Order">The orbit's objects, in the order of the form.</param>
/// <param name="Form">The least of the numberings that a walk gives.</param>
/// <param name="Symmetries">Permutations that generate all those which leave the form as it is.</param>
internal sealed record CanonicalForm(int[] Order, ColouredMaps Form, int[][] Symmetries)
{
    /// <remarks>
    /// Two starts that give one numbering show a symmetry, and a start that the known symmetries reach has nothing new
    /// to give. Each new symmetry at least doubles their group, so few walks are needed even round a plain cycle.
    /// </remarks>
    public static CanonicalForm Of(ColouredMaps orbit, Action<int> spend)
    {
        (int[] Order, ColouredMaps Form)? least = null;
        List<int[]> symmetries = [];
        HashSet<int> covered = [];
        foreach (int start in RareStarts.Of(orbit).Where(start => !covered.Contains(start)))
        {
            spend(orbit.Length);
            int[] order = orbit.OrbitOf(start);
            ColouredMaps form = orbit.Renumbered(order);
            if (least is not { } known || form.CompareTo(known.Form) < 0)
                least = (order, form);
            else if (form == known.Form)
                symmetries.Add(Permutation.Sending(known.Order, order, orbit.Length));
            covered.UnionWith(Permutation.Walk(start, symmetries));
        }
        ColouredMaps withSymmetries = orbit with { Maps = [.. symmetries] };
        return new(least!.Value.Order, least.Value.Form, withSymmetries.Renumbered(least.Value.Order).Maps);
    }
}

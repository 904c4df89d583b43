using LanguageExt;

namespace Sandpile.Pure;

/// <summary>Solves a specification one m + n at a time, in time that is nearly linear in the objects.</summary>
/// <remarks>
/// The maps cut each family into orbits, and the image of one object fixes that of its whole orbit. So each object is
/// coloured by its size and statistics, and a solution exists just when both sides have each form of orbit equally
/// often. <see cref="Backtracking{A, B}"/> is the definition.
/// </remarks>
internal sealed class Solver<A, B>
{
    private readonly Conditions<A, B> conditions;
    private readonly int size;
    private readonly SolvingCost cost;
    private readonly NumberedMembers<A> objects;
    private readonly NumberedMembers<B> targets;

    public Solver(Conditions<A, B> conditions, int size, Budget budget, Action<double>? progress)
    {
        this.conditions = conditions;
        this.size = size;
        cost = new(size, Estimate, budget, progress);
        objects = new(conditions.From, cost.OnObject);
        bool isOneFamily = conditions.IsInvolutive || ReferenceEquals(conditions.From, conditions.Onto);
        targets = isOneFamily ? (NumberedMembers<B>)(object)objects : new(conditions.Onto, cost.OnObject);
    }

    public Either<Violation, Solutions<A, B>> Run()
    {
        try
        {
            return Limits.CheckRange("the size", size, 1, Limits.Side).OrElse(SolveEachSize);
        }
        catch (ViolationException refused)
        {
            return refused.Violation;
        }
    }

    private Solutions<A, B> SolveEachSize()
    {
        ImmutableArray<OrbitClass[]> solved = [];
        string? obstruction = null;
        for (int sum = 1; sum <= size && obstruction is null; sum++)
        {
            OrbitClass[] classes = ClassesOf(sum);
            obstruction = Obstruction(classes);
            solved = obstruction is null ? solved.Add(classes) : solved;
        }
        return new(objects, targets, solved, obstruction);
    }

    private OrbitClass[] ClassesOf(int sum)
    {
        cost.Begin(sum);
        if (Faults.Try(Extent.Joined(sum), () => ListMembers(sum)) is (_, { } unlistable))
            throw new ViolationException(unlistable);
        if (conditions.IsInvolutive && !ReferenceEquals(conditions.From, conditions.Onto))
            RequireTheSameMembers(sum);
        return Classify(withMaps: true);
    }

    private int ListMembers(int sum)
    {
        objects.AddNextSize(cost.Listing);
        if (!ReferenceEquals(objects, targets))
            targets.AddNextSize(cost.Listing);
        return objects.Count;
    }

    private void RequireTheSameMembers(int sum)
    {
        int[] numbers =
        [
            .. from part in conditions.Onto.SizesWithSum(sum)
               from member in cost.Listing.Members(conditions.Onto, part.M, part.N)
               let number = targets.NumberOf(member).IfLeft(-1)
               select number >= 0 && targets.SizeOf(number).M == part.M ? number : -1,
        ];
        if (numbers.Order().SequenceEqual(objects.Latest))
            return;
        string differ = $"the {conditions.From} and the {conditions.Onto} differ at size {sum}";
        throw new ViolationException(Violation.Of(
            Condition.Member, "families", $"an involution sends a family onto itself, but {differ}"));
    }

    private OrbitClass[] Classify(bool withMaps)
    {
        (ColouredMaps these, ColouredMaps those) = Sides(withMaps ? conditions.Maps : []);
        OrbitClassifier classifier = new(cost.OnWalk);
        classifier.Add(these, objects.First, orbits => orbits.These);
        classifier.Add(those, targets.First, orbits => orbits.Those);
        return [.. classifier.Classes.Select(orbits => conditions.IsInvolutive ? ForInvolution(orbits) : orbits)];
    }

    private static OrbitClass ForInvolution(OrbitClass orbits) =>
        !orbits.IsSolvable ? orbits
        : orbits.Those[0].Contains(orbits.These[0][0]) ? new SelfMirrorClass(orbits)
        : new MirrorPairClass(orbits);

    private (ColouredMaps These, ColouredMaps Those) Sides(ImmutableArray<(Iso<A, A> G, Iso<B, B> H)> maps)
    {
        Dictionary<(int, object?), int> palette = [];
        int[] these = Colours(objects, conditions.Statistics.Select(statistic => statistic.These));
        int[] those = Colours(targets, conditions.Statistics.Select(statistic => statistic.Those));
        int[][] gs = [.. maps.Select(pair => objects.PermutationOf(pair.G))];
        int[][] hs = [.. maps.Select(pair => targets.PermutationOf(pair.H))];
        return conditions.IsInvolutive
            ? (new(Blend(these, those), [.. gs, .. hs]), new(Blend(those, these), [.. hs, .. gs]))
            : (new(these, gs), new(those, hs));

        // A colour is m at first, and each statistic splits the colours further.
        int[] Colours<T>(NumberedMembers<T> side, IEnumerable<Func<T, object?>> statistics) => statistics.Aggregate(
            side.Latest.Select(number => side.SizeOf(number).M).ToArray(),
            (colours, statistic) => Blend(colours, side.ValuesOf(statistic)));

        int[] Blend<T>(int[] colours, IEnumerable<T> values) => [.. colours.Zip(values, (c, v) => ColourOf((c, v)))];

        int ColourOf((int, object?) key) => palette.TryAdd(key, palette.Count) ? palette.Count - 1 : palette[key];
    }

    /// <summary>The shortest account: by the statistics alone if they suffice, or else by a short orbit.</summary>
    private string? Obstruction(OrbitClass[] classes)
    {
        if (classes.All(orbits => orbits.IsSolvable))
            return null;
        OrbitClass worst = Classify(withMaps: false)
            .Concat(classes)
            .Where(orbits => !orbits.IsSolvable)
            .MinBy(orbits => (orbits.Canonical.Form.Length, orbits.These.Count == 0))!;
        return new Obstructions<A, B>(conditions, objects, targets).Explain(worst);
    }

    private double Estimate(int sum) => Math.Max(
        conditions.From.BySize().Rules.Estimate(0, sum),
        conditions.Onto.BySize().Rules.Estimate(0, sum));
}

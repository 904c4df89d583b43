namespace Sandpile.Pure;

/// <summary>The first question: are these values a known statistic after some route?</summary>
internal sealed class StatisticSearch<A>
{
    private const string NoSizes =
        "no term in the size was tried, as no route takes these objects to a kind that has an (m, n)";

    private readonly SearchGraph graph;
    private readonly Data<A, long> data;
    private readonly Type kind;
    private readonly Row start;
    private readonly Func<object?, (int M, int N)> sizeOf;
    private readonly (int M, int N)[] sizes;
    private readonly LinearFit fit;
    private readonly Significance significance;
    private readonly MemoisedStatistics readings;
    private readonly List<Candidate> found = [];
    private Candidate? doubtful;
    private long tried;

    public StatisticSearch(SearchGraph graph, Data<A, long> data)
    {
        this.graph = graph;
        this.data = data;
        kind = Data.KindOf(data.Objects);
        start = graph.RowOf(kind, data.Objects);
        sizeOf = SizeOfNearestImage();
        sizes = [.. data.Objects.Select(value => sizeOf(value))];
        fit = new([.. data.Values], sizes, Terms);
        significance = Significance.OfValues([.. data.Values], sizes);
        readings = new(graph.Atlas);
    }

    private static Plane[] Terms => [Plane.One, Plane.M, Plane.N];

    private SearchBudget SearchBudget => graph.SearchBudget;

    private int SizeCount => sizes.Distinct().Count();

    public Findings<A, long> Run()
    {
        if (fit.BySizeAlone is { } formula)
            return BySizeAlone(formula);
        Walk walk = Walk.InOrder(graph, start);
        Try([walk.Start]);
        while (found.Count == 0 && doubtful is null && CanDeepen(walk))
            Deepen(walk);
        if (found.Count > 0)
            return WithOneLevelMore(walk);
        if (doubtful is not null || !significance.Supports(candidates: 1))
            return Findings<A, long>.TooFewValues(SearchBudget.Reached, data.Count, doubtful?.ToString());
        Equidistribution<A> alike = new(graph, data, readings, sizeOf);
        var none = Findings<A, long>.None(SearchBudget.Depth, data.Count, graph.Failure, [.. alike.Matches()]);
        return sizes[0] == default ? none.Noting(NoSizes) : none;
    }

    private bool CanDeepen(Walk walk) => SearchBudget.Reached < SearchBudget.Depth && !walk.IsExhausted;

    private void Deepen(Walk walk)
    {
        Try(walk.Deepen(SearchBudget.Report));
        SearchBudget.FinishLevel();
    }

    // A known statistic explains itself at depth 0, and what is worth knowing about it lies one map further.
    private Findings<A, long> WithOneLevelMore(Walk walk)
    {
        if (CanDeepen(walk) && SearchBudget.HasRoomForAnotherLevel(graph.Atlas.Links.Count()))
            Deepen(walk);
        return Answers();
    }

    /// <summary>Keeps, for each statistic that is not yet found, its shortest route among those of one depth.</summary>
    private void Try(IEnumerable<Visit> level)
    {
        List<Candidate> verified = [];
        foreach (Candidate candidate in level.SelectMany(Fitting).OrderBy(fitting => fitting.Complexity))
        {
            bool isNew = found.Concat(verified).All(other => other.Statistic != candidate.Statistic);
            if (isNew && data.Obeys(candidate.AsAnswer(data).Law))
                verified.Add(candidate);
        }
        if (significance.Supports(tried))
            found.AddRange(verified);
        else
            doubtful = verified.FirstOrDefault();
    }

    private IEnumerable<Candidate> Fitting(Visit visit)
    {
        foreach ((UntypedStatistic gauge, Func<int, long?> statistic) in readings.Along(visit.Row))
        {
            tried++;
            if (fit.To(statistic) is { } formula)
                yield return new(graph.Join(kind, visit.Links, gauge.Kind), gauge, formula, sizeOf);
        }
    }

    private Findings<A, long> BySizeAlone(Formula formula)
    {
        bool isConstant = formula.Offset.B.IsZero && formula.Offset.C.IsZero;
        if (!Significance.SupportsPlane(spareValues: data.Count - fit.Rank))
            return Findings<A, long>.TooFewValues(depth: 0, data.Count, doubtful: null);
        if (!isConstant && SizeCount == fit.Rank)
            return Findings<A, long>.TooFewSizes(data.Count);
        found.Add(new(Route.Identity, Statistic: null, formula, sizeOf));
        return Answers();
    }

    private Findings<A, long> Answers()
    {
        bool isSized = sizes[0] != default;
        bool isSettled = fit.Rank == Terms.Length && SizeCount > fit.Rank;
        bool hasOffset = found.Any(candidate => candidate.Formula.Offset != Plane.Zero);
        ImmutableArray<Answer<A, long>> answers = [.. found.Select(candidate => candidate.AsAnswer(data))];
        return isSized && hasOffset && !isSettled
            ? Findings<A, long>.Unsettled(SearchBudget.Reached, answers)
            : Findings<A, long>.Of(SearchBudget.Reached, answers);
    }

    /// <summary>A user's object has the (m, n) of its nearest image of one of the library's kinds, or none.</summary>
    private Func<object?, (int M, int N)> SizeOfNearestImage()
    {
        IEnumerable<Visit> visits = Walk.InOrder(graph, start).DownTo(SearchBudget.Depth);
        Visit? nearest = visits.FirstOrDefault(visit => AtlasKinds.SizeOf(visit.Row.Numbering[0]) is not null);
        if (nearest is null)
            return _ => default;
        Route route = graph.Join(kind, nearest.Links, nearest.Row.Numbering.Kind);
        return value => AtlasKinds.SizeOf(value) ?? AtlasKinds.SizeOf(route.Follow(value))!.Value;
    }
}

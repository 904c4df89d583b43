namespace Sandpile.Pure;

/// <summary>The first question: are these values a known statistic after some route?</summary>
internal sealed class StatisticSearch<A>
{
    private const int MostDepthOfNearMiss = 4;
    private const string NoSizes =
        "no term in the size was tried, as no route takes these objects to a kind that has an (m, n)";

    private readonly SearchGraph graph;
    private readonly Data<A, long> data;
    private readonly SampledTable<A, long> table;
    private readonly Type kind;
    private readonly Func<object?, (int M, int N)> sizeOf;
    private readonly MemoisedStatistics readings;

    public StatisticSearch(SearchGraph graph, Data<A, long> data)
    {
        this.graph = graph;
        this.data = data;
        table = new(data, SearchBudget);
        kind = Data.KindOf(data.Objects);
        sizeOf = SizeOfNearestImage();
        readings = new(graph.Atlas);
    }

    private static Plane[] Terms => [Plane.One, Plane.M, Plane.N];

    private SearchBudget SearchBudget => graph.SearchBudget;

    private bool IsSized => sizeOf(data.Rows[0].Object) != default;

    public Findings<A, long> Run()
    {
        if (data.Count <= Terms.Length && data.Count == FitTo(data).Rank)
            return Findings<A, long>.AnyValuesWouldFit(data.Count);
        List<Candidate> found = table.Search(SearchSample);
        return found is [] ? None() : Answers(found);
    }

    private List<Candidate> SearchSample()
    {
        LinearFit fit = FitTo(table.Sample);
        Walk walk = WalkOfSample();
        List<Candidate> found = [];
        if (fit.BySizeAlone is { } formula)
            Try([new(Route.Identity, Statistic: null, formula, sizeOf)]);
        Try(Fitting(fit, walk.Start));
        while (found is [] && CanDeepen())
            Deepen();

        // A known statistic explains itself at depth 0, and what is worth knowing about it lies one map further.
        if (CanDeepen() && SearchBudget.HasRoomForAnotherLevel(graph.Atlas.Links.Count()))
            Deepen();
        return found;

        bool CanDeepen() => !table.HasGrown && !walk.IsExhausted && SearchBudget.Reached < SearchBudget.Depth;

        void Deepen()
        {
            Try(walk.Deepen(SearchBudget.Report).SelectMany(visit => Fitting(fit, visit)));
            SearchBudget.FinishLevel();
        }

        // Keeps, for each statistic that is not yet found, its shortest route among those of one depth.
        void Try(IEnumerable<Candidate> level)
        {
            foreach (Candidate candidate in level.OrderBy(fitting => fitting.Complexity))
            {
                bool isNew = found.TrueForAll(other => other.Statistic != candidate.Statistic);
                if (isNew && table.Confirms(candidate.AsAnswer(data)))
                    found.Add(candidate);
            }
        }
    }

    private IEnumerable<Candidate> Fitting(LinearFit fit, Visit visit)
    {
        foreach ((UntypedStatistic statistic, Func<int, long?> at) in readings.Along(visit.Row))
        {
            if (fit.To(at) is { } formula)
                yield return new(graph.Join(kind, visit.Links, statistic.Kind), statistic, formula, sizeOf);
        }
    }

    private Findings<A, long> None()
    {
        Equidistribution<A> alike = new(graph, data, readings, sizeOf);
        var none = Findings<A, long>.None(graph, data.Count, [.. alike.Matches()]);
        return table.WithNearMiss(IsSized ? none : none.Noting(NoSizes), SearchSample, MostDepthOfNearMiss);
    }

    private Findings<A, long> Answers(List<Candidate> found)
    {
        var findings = Findings<A, long>.Of(SearchBudget.Reached, data, [.. found.Select(c => c.AsAnswer(data))]);
        if (!IsSized || found.TrueForAll(candidate => candidate.Formula.Offset == Plane.Zero))
            return findings;
        int sizes = data.Objects.DistinctBy(value => sizeOf(value)).Count();
        int rank = FitTo(data).Rank;
        bool isSettled = rank == Terms.Length && sizes > rank;
        return isSettled ? findings : findings.Unsettled(isWholeFormula: found[0].Statistic is null);
    }

    private LinearFit FitTo(Data<A, long> rows) =>
        new([.. rows.Values], [.. rows.Objects.Select(value => sizeOf(value))], Terms);

    private Walk WalkOfSample() => Walk.InOrder(graph, graph.RowOf(kind, table.Sample.Objects));

    /// <summary>A user's object has the (m, n) of its nearest image of one of the library's kinds, or none.</summary>
    private Func<object?, (int M, int N)> SizeOfNearestImage()
    {
        Route? nearest = WalkOfSample()
            .DownTo(SearchBudget.Depth)
            .Where(visit => AtlasKinds.SizeOf(visit.Row.Numbering[0]) is not null)
            .Select(visit => graph.Join(kind, visit.Links, visit.Row.Numbering.Kind))
            .FirstOrDefault(route => route.Depth == 0 || data.Objects.All(value => route.Apply(value!).IsRight));
        if (nearest is null)
            return _ => default;
        return value => AtlasKinds.SizeOf(value) ?? AtlasKinds.SizeOf(nearest.Follow(value))!.Value;
    }
}

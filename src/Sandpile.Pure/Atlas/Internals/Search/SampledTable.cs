namespace Sandpile.Pure;

/// <summary>Lets a search run on a few rows of a table, and confirms on all of them what it finds.</summary>
/// <remarks>
/// If a find fails on another row, that row joins the sample and the search starts again. So nothing is lost:
/// whatever explains the table explains the sample, and a search ends only once it has made no false find.
/// </remarks>
internal sealed class SampledTable<A, B>(Data<A, B> data, SearchBudget budget)
{
    private const int FirstSample = 16;
    private const int RowsForEachOddOne = 32;
    private const int FreshSamples = 2;

    // The places of the rows: the sample, then the unused ones, then any that were set aside.
    // Small objects are the cheapest to map, so they come first. Neighbours tend to be alike, so ties are scattered.
    private readonly List<int> places =
        [.. Enumerable.Range(0, data.Count).OrderBy(place => (data.Rows[place].Size, RandomSource.Mix((ulong)place)))];

    private int sampled = Math.Min(FirstSample, data.Count);
    private int setAside;
    private (Answer<A, B> Answer, int[] OddPlaces)? nearMiss;

    public Data<A, B> Sample => data with { Rows = [.. places.Take(sampled).Select(place => data.Rows[place])] };

    /// <summary>Whether the search under way has made a false find. It should then stop, to be run again.</summary>
    public bool HasGrown { get; private set; }

    private int Usable => data.Count - setAside;

    private int MostOddRows => data.Count / RowsForEachOddOne;

    /// <summary>Runs a search of the sample until it makes no false find.</summary>
    public T Search<T>(Func<T> search)
    {
        while (true)
        {
            HasGrown = false;
            budget.StartAgain();
            T result = search();
            if (!HasGrown)
                return result;
        }
    }

    /// <summary>Whether a find holds on every row. Once rows have been set aside, a near miss will do.</summary>
    public bool Confirms(Answer<A, B> answer)
    {
        if (HasGrown)
            return false;
        int[] odd = [.. places.Where(place => !HoldsAt(answer, place)).Take(MostOddRows + 1)];
        if (odd is [])
            return true;
        bool isNear = odd.Length <= MostOddRows;
        if (isNear && (nearMiss is null || odd.Length < nearMiss.Value.OddPlaces.Length))
            nearMiss = (answer, odd);
        if (isNear && setAside > 0)
            return true;
        AddToSample(odd[0]);
        return false;
    }

    /// <summary>Adds to a search's "none" the find that failed on the fewest rows, if those were few.</summary>
    /// <remarks>
    /// A near miss stays unseen only if the sample holds one of its odd rows. So if there has been none, the
    /// sample is set aside, and with it that row, and a fresh one is searched.
    /// </remarks>
    public Findings<A, B> WithNearMiss<T>(Findings<A, B> none, Func<T> search, int mostDepth)
    {
        for (int round = 0; round < Math.Min(FreshSamples, MostOddRows); round++)
        {
            if (nearMiss is null && TakeFreshSample())
                budget.SpendWhatIsLeft(mostDepth, () => Search(search));
        }
        return nearMiss is var (answer, odd)
            ? none.WithNearMiss(answer, [.. odd.Order().Select(place => data.Rows[place])])
            : none;
    }

    private bool HoldsAt(Answer<A, B> answer, int place)
    {
        budget.Poll();
        return answer.Law.At(data.Rows[place].Object).Holds;
    }

    private void AddToSample(int place)
    {
        int index = places.IndexOf(place);
        HasGrown = index >= sampled && index < Usable;
        if (!HasGrown)
            return;
        places.RemoveAt(index);
        places.Insert(sampled++, place);
    }

    private bool TakeFreshSample()
    {
        places.AddRange(places[..sampled]);
        places.RemoveRange(0, sampled);
        setAside += sampled;
        sampled = Math.Min(FirstSample, Usable);
        return sampled > 0;
    }
}

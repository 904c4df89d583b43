namespace Sandpile.Pure;

// After D'Adderio and Le Borgne, arXiv:1608.01521.
public readonly partial record struct Divisor
{
    /// <summary>The one parking configuration that topplings lead to, whatever the sink holds, in O(m+n).</summary>
    public ParkingConfiguration ParkingForm()
    {
        (int m, int n) = (M, N);
        Divisor fullestLessThis = new(Top.Select(height => n - 1 - height), Bottom.Select(height => m - height), 0);
        return Bijections.Parking.To(Abelian.RecurrentEquivalent(fullestLessThis.WithoutDebt()));
    }

    /// <summary>The equivalent divisor that is the parking form off the sink. The sink takes up the rest.</summary>
    public Divisor Reduced()
    {
        Configuration parking = ParkingForm().Stable;
        return new(parking.Top, parking.Bottom, Degree - parking.Grains);
    }

    /// <summary>
    /// The Baker-Norine rank, in O(m+n): the most grains that can be taken away, wherever they are taken from, so
    /// that topplings can still clear every debt. It is -1 if they cannot do so now.
    /// </summary>
    public long Rank()
    {
        StableConfiguration parking = ParkingForm().Stable.Sorted();
        long sink = Degree - parking.ToConfiguration().Grains;
        if (sink < 0)
            return -1;
        (long quotient, long remainder) = Math.DivRem(sink + 1, N);
        int[] topsBelow = [0, .. parking.K()];
        IEnumerable<long> terms =
            from i in Enumerable.Range(1, N)
            let r = parking.Bottom[i - 1] + 1 - topsBelow[i - 1]
            select Math.Max(0, quotient + (i <= remainder ? 1 : 0) + r - 1);
        return -1 + Enumerable.Sum(terms);
    }

    private static long Modulo(long value, long modulus) => ((value % modulus) + modulus) % modulus;

    // An equivalent, off the sink. Each bottom vertex topples or borrows until it is stable, and each time every top
    // vertex gains or loses a grain. The top ones do the same, and the sink undoes what that does to the bottom.
    private Configuration WithoutDebt()
    {
        (int m, int n) = (M, N);
        long received = Enumerable.Sum(Bottom.Select(height => (height - Modulo(height, m + 1)) / (m + 1))) % n;
        return new(
            top: [.. Top.Select(height => Modulo(height + received, n))],
            bottom: [.. Bottom.Select(height => Modulo(height, m + 1))]);
    }
}

namespace Sandpile.Pure;

public static partial class Bijections
{
    /// <summary>
    /// The parking configuration that is the fullest stable configuration less a recurrent one (Baker and Norine,
    /// arXiv:math/0608360). It holds m(n-1) grains less the level.
    /// </summary>
    public static Iso<Recurrent<Abelian>, ParkingConfiguration> Parking => Definition.Parking;
}

file static class Definition
{
    public static Iso<Recurrent<Abelian>, ParkingConfiguration> Parking { get; } = Iso.Create(
        "Parking",
        (Recurrent<Abelian> c) => new ParkingConfiguration(FullestLess(c.Stable)),
        parking => new Recurrent<Abelian>(FullestLess(parking.Stable)));

    private static StableConfiguration FullestLess(StableConfiguration c) => new(
        top: [.. c.Top.Select(height => c.N - 1 - height)],
        bottom: [.. c.Bottom.Select(height => c.M - height)]);
}

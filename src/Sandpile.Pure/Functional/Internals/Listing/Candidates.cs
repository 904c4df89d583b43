namespace Sandpile.Pure;

/// <summary>A family that has a sampler, and the test that picks a narrower family out of it.</summary>
internal sealed record Candidates<T>(Family<T> Family, Func<T, bool> Keeps)
{
    public Candidates<T> Where(Func<T, bool> keep) => this with { Keeps = value => Keeps(value) && keep(value) };

    public Candidates<T> BySize() => this with { Family = Family.BySize() };

    public Candidates<B> Across<B>(Iso<T, B> iso) => new(Family.Across(iso), image => Keeps(iso.From(image)));
}

namespace Sandpile.Pure;

/// <summary>What some blocks of a check came to: their cases, or the earliest that failed or was refused.</summary>
internal readonly record struct CheckProgress(
    long Cases, long Position = 0, Counterexample? Failure = null, Violation? Refusal = null)
{
    public bool IsClosed => Failure is not null || Refusal is not null;

    /// <summary>The order of adding makes no difference, so neither does the timing of threads.</summary>
    public CheckProgress Add(CheckProgress other) => (IsClosed, other.IsClosed) switch
    {
        (false, false) => new(Cases + other.Cases),
        (true, true) => Position < other.Position ? this : other,
        (true, false) => this,
        (false, true) => other,
    };
}

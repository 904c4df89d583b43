namespace Sandpile.Facade;

/// <summary>How far an exhaustive check has got.</summary>
/// <param name="Id">The claim that is being checked, as in <see cref="Report.Id"/>.</param>
/// <param name="Cases">The cases so far, of all claims.</param>
/// <param name="Fraction">An estimate of the share that is done. It never falls, and is 1 at the end.</param>
public readonly record struct VerifyProgress(string Id, long Cases, double Fraction);

namespace Sandpile.Cli;

/// <summary>Hands the share of a job that is done to a <see cref="ProgressBar"/>, on the same thread.</summary>
internal sealed class ShareDone(Action<double> show) : IProgress<double>, IProgress<VerifyProgress>
{
    public void Report(double value) => show(value);

    public void Report(VerifyProgress value) => show(value.Fraction);
}

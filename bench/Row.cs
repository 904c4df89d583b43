namespace Sandpile.Bench;

/// <summary>A line of the table. A ratio that could not be measured is NaN.</summary>
internal sealed record Row(string Job, string Ours, string Peer, string Ratio, string Target, bool? Met)
{
    public const string Header = "| Job | Sandpile | Peer | Ratio | Target | Met |\n|---|---|---|---|---|---|";

    public static Row Faster(string job, double ours, string peer, double theirs, double target) =>
        new(job, Time(ours), $"{peer} {Time(theirs)}", $"{Number(theirs / ours)}× faster", $"≥ {target:#,0.#}", double.IsNaN(theirs) ? null : theirs / ours >= target);

    public static Row Within(string job, double ours, string peer, double theirs, double target) =>
        new(job, Time(ours), $"{peer} {Time(theirs)}", $"{Number(ours / theirs)}× as long", $"≤ {target}", ours / theirs <= target);

    public static string Number(double value) => value >= 100 ? $"{value:#,0}" : $"{value:G3}";

    public static string Time(double nanoseconds) => nanoseconds switch
    {
        double.NaN => "not installed",
        < 1e3 => $"{Number(nanoseconds)} ns",
        < 1e6 => $"{Number(nanoseconds / 1e3)} µs",
        < 1e9 => $"{Number(nanoseconds / 1e6)} ms",
        _ => $"{Number(nanoseconds / 1e9)} s",
    };

    public override string ToString() => $"| {Job} | {Ours} | {Peer} | {Ratio} | {Target} | {Met switch { true => "yes", false => "**no**", null => "" }} |";
}

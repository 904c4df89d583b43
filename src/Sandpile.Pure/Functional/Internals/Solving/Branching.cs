namespace Sandpile.Pure;

/// <summary>
/// Watches the values that several paths of a program share. One run takes one path, so a step may change a value
/// in place and do no harm. When every path is followed, that change would leak from one path into the next.
/// </summary>
internal sealed class Branching
{
    private readonly List<Watch<object>> watched = [];

    /// <summary>Null if every value is as it was when it was first watched.</summary>
    public Violation? Refusal =>
        watched.Where(watch => watch.HasChanged).Select(watch => Leaked(watch.Value)).FirstOrDefault();

    /// <summary>Starts to watch a value. Most values are frozen, and then nothing is made.</summary>
    public static Branching? Watch(object? value, Branching? others = null)
    {
        if (!CanChange(value))
            return others;
        Branching all = others ?? new();
        all.watched.Add(new(value!, runsCode: false));
        return all;
    }

    public static bool CanChange(object? value) => value is not null && !Anatomy.Of(value).IsFrozen;

    private static Violation Leaked(object value) => Violation.Of(
        Condition.Unchanged,
        "program",
        $"a step changed a {value.GetType().ShortName()} that paths share; work on a copy, and cache nothing in it");
}

using LanguageExt;

namespace Sandpile.Pure;

/// <summary>Reads a route. Letter case and spacing do not matter.</summary>
internal static class RouteText
{
    private const string Arrow = ">>";

    public static bool SameName(string left, string right) => left.Equals(right, StringComparison.OrdinalIgnoreCase);

    /// <summary>The entry with a name, or else the one whose source is that FindStat id, such as Mp00030.</summary>
    public static T? Named<T>(string name, IEnumerable<T> entries, Func<T, (string Name, string Source)> label) =>
        entries.FirstOrDefault(entry => SameName(label(entry).Name, name))
        ?? entries.FirstOrDefault(entry => IsFindStatId(name) && SameName(label(entry).Source, name));

    public static bool IsName(string name) =>
        name != "" && !SameName(name, "id") && !name.Contains('>') && Split(name) == (name, false);

    public static Either<Violation, Route> Read(string text, ImmutableArray<UntypedIso> known, Atlas atlas)
    {
        ArgumentNullException.ThrowIfNull(text);
        List<UntypedIso> links = [];
        foreach ((string name, bool inverse) in text.Split(Arrow).Select(Split))
        {
            if (SameName(name, "id"))
                continue;
            if (Named(name, known, link => (link.Name, link.Source)) is not { } named)
                return Unknown(name, known);
            UntypedIso next = inverse ? named.Inverse : named;
            if (links is [.., UntypedIso last] && last.To != next.From)
                return Gap(last, next, atlas);
            links.Add(next);
        }
        return new Route([.. links]);
    }

    private static bool IsFindStatId(string text) =>
        text is ['M' or 'm', 'P' or 'p', _, ..] or ['S' or 's', 'T' or 't', _, ..] && text[2..].All(char.IsAsciiDigit);

    private static (string Name, bool Inverse) Split(string part)
    {
        string text = part.Trim();
        return text.EndsWith(UntypedIso.InverseSign, StringComparison.Ordinal)
            ? (text[..^UntypedIso.InverseSign.Length].TrimEnd(), true)
            : (text, false);
    }

    private static Violation Unknown(string name, ImmutableArray<UntypedIso> known)
    {
        string cause = name == "" ? "a name is missing from the route" : $"there is no map '{name}'";
        string names = string.Join(", ", known.Select(link => link.Name).Prepend("id"));
        return Violation.Of(Condition.Notation, "route", $"{cause}; join any of {names} by >>, each perhaps with ^-1");
    }

    private static Violation Gap(UntypedIso last, UntypedIso next, Atlas atlas)
    {
        string ends = $"{last} ends at {AtlasKinds.NameOf(last.To)}";
        string starts = $"{next} starts from {AtlasKinds.NameOf(next.From)}";
        string advice = atlas.ChangeOfKind(last.To, next.From) is { } change ? $"; {change} goes between them" : "";
        return Violation.Of(Condition.Other, "route", $"the kinds do not meet: {ends}, and {starts}{advice}");
    }
}

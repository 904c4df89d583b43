// Prints the table of docs/performance.md. Arguments choose groups of rows; the default is all of them.
using Sandpile.Bench;

using Shell shell = new();
LibraryTargets library = new(shell);
OrderedDictionary<string, Func<IEnumerable<Row>>> groups = new()
{
    ["recurrence"] = library.Recurrence,
    ["stabilisation"] = library.Stabilisation,
    ["isos"] = library.Isos,
    ["sage"] = library.Sage,
    ["scaling"] = library.Scaling,
    ["tool"] = new ToolTargets(shell).All,
};

if (args.Except(groups.Keys).Any())
{
    Console.Error.WriteLine($"The groups are {string.Join(", ", groups.Keys)}.");
    return 2;
}

Row[] rows = [.. groups.Where(group => args.Length == 0 || args.Contains(group.Key)).SelectMany(group => group.Value())];
Console.WriteLine(string.Join('\n', [Row.Header, .. rows.Select(row => row.ToString())]));
return 0;

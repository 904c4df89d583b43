// Prints the table of docs/performance.md. Arguments choose groups of rows; the default is all of them.
using Sandpile.Bench;

using Shell shell = new();
LibraryTargets library = new(shell);
OrderedDictionary<string, Func<IEnumerable<Row>>> groups = new()
{
    ["recurrence"] = library.Recurrence,
    ["stabilisation"] = library.Stabilisation,
    ["chain"] = library.Chain,
    ["isos"] = library.Isos,
    ["scaling"] = library.Scaling,
    ["sage"] = new SageTargets(shell).All,
    ["reach"] = new ReachTargets(shell).All,
    ["own-types"] = OwnTypeTargets.All,
    ["finder"] = new FinderTargets(shell).All,
    ["solver"] = new SolverTargets(shell).All,
    ["counting"] = new CountTargets(shell).All,
    ["tool"] = new ToolTargets(shell).All,
};

if (args.Except(groups.Keys).Any())
{
    Console.Error.WriteLine($"The groups are {string.Join(", ", groups.Keys)}.");
    return 2;
}

Console.WriteLine(Row.Header);
foreach (string name in groups.Keys.Where(name => args.Length == 0 || args.Contains(name)))
{
    foreach (Row row in groups[name]())
        Console.WriteLine(row);
}
return 0;

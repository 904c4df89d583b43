// Fails if the manual is out of date. Run it from the root, with `sandpile` on the PATH:
//     docs.cs SAMPLE-OUTPUT-FILE [--update]
// A csharp block is an excerpt from a source file, and an output block is one from what the samples print.
// A console block is run, and so is the table of laws. --update rewrites those two.
// A link leads to a file that exists, and the paper's index names only laws of the catalogue.
#:project ../src/Sandpile.Facade

using System.Diagnostics;
using System.Text.RegularExpressions;
using Sandpile.Facade;
using Sandpile.Pure;

const string FencedBlock = @"(?ms)(?<=^ *```(\w+)\n).*?(?=^ *```$)";
const string LawTable = "(?s)(?<=<!-- laws -->\n).*(?=<!-- end -->)";
const string PaperIndex = "src/Sandpile.Pure/Paper/README.md";
const int Side = 6;

bool update = args.Contains("--update");
string[] sources = [.. SourcesIn("samples"), .. SourcesIn("src")];
Dictionary<string, string> excerpted = new()
{
    ["csharp"] = Unindented(string.Concat(sources.Select(File.ReadAllText))),
    ["output"] = Unindented(File.ReadAllText(args[0])),
};
DirectoryInfo scratch = Directory.CreateTempSubdirectory();
List<string> faults = [];

foreach (string page in (string[])["README.md", .. Directory.GetFiles("docs", "*.md")])
{
    string text = File.ReadAllText(page);
    string fresh = Regex.Replace(text, FencedBlock, block => Refreshed(page, block.Groups[1].Value, block.Value));
    string wanted = Regex.Replace(fresh, LawTable, _ => Laws());
    if (update)
        File.WriteAllText(page, wanted);
    else if (text != wanted)
        faults.Add($"{page} is out of date; `.ci/manual --update` rewrites it");
}

foreach (string page in (string[])["README.md", PaperIndex, .. Directory.GetFiles("docs", "*.md")])
    faults.AddRange(BrokenLinks(page));
faults.AddRange(UnknownLaws(PaperIndex));

scratch.Delete(recursive: true);
faults.ForEach(Console.Error.WriteLine);
return faults.Count == 0 ? 0 : 1;

string Refreshed(string page, string language, string block)
{
    if (excerpted.TryGetValue(language, out string? source) && !source.Contains(Unindented(block)))
        faults.Add($"{page}: this {language} block is not from the code:\n{block}");
    IEnumerable<string> transcript =
        from line in block.Split('\n')
        where line.StartsWith("$ ", StringComparison.Ordinal)
        select $"{line}\n{Run(line[2..])}";
    return language == "console" ? string.Concat(transcript) : block;
}

string Run(string command)
{
    ProcessStartInfo start = new("sh", ["-c", $"exec 2>&1 </dev/null; {command}"])
    {
        WorkingDirectory = scratch.FullName,
        RedirectStandardOutput = true,
    };
    using Process shell = Process.Start(start)!;
    return shell.StandardOutput.ReadToEnd();
}

static IEnumerable<string> BrokenLinks(string page) =>
    from link in Regex.Matches(File.ReadAllText(page), @"\]\((?!https?:)([\w./-]+)(#[\w-]+)?\)")
    let target = link.Groups[1].Value
    where !Path.Exists(Path.Combine(Path.GetDirectoryName(page)!, target))
    select $"{page}: the link to {target} leads nowhere";

static IEnumerable<string> UnknownLaws(string page) =>
    from link in Regex.Matches(File.ReadAllText(page), @"\[`([\w-]+)`\]")
    let id = link.Groups[1].Value
    where Theorems.Find(id).IsLeft
    select $"{page}: the catalogue has no law {id}";

static string[] SourcesIn(string folder) => Directory.GetFiles(folder, "*.cs", SearchOption.AllDirectories);

static string Unindented(string text) => Regex.Replace(text, "(?m)^ +", "");

static string Laws()
{
    IEnumerable<string> rows = Theorems.All.Zip(Sandpiles.Verify(Theorems.All, Side, Side), Row);
    return "| Id | Statement | Source | Sizes | Cases |\n|---|---|---|---|--:|\n" + string.Concat(rows);
}

static string Row(Theorem theorem, Report report)
{
    if (!report.Holds)
        throw new InvalidOperationException($"{report}");
    string sizes = report.Reach < 2 * Side ? $"m + n ≤ {report.Reach}" : "all";
    return $"| `{theorem.Id}` | {theorem.Claim} | {theorem.Source} | {sizes} | {report.Cases} |\n";
}

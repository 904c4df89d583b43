// Fails if the manual is out of date. Usage: docs.cs SAMPLE-OUTPUT-FILE [--update], from the root, with `sandpile` on the PATH.
//   A csharp block is an excerpt from a source file, and an output block is one from what the samples print.
//   A console block is run, and so are the table of laws and the README's picture. --update rewrites those three.
#:project ../src/Sandpile.Facade

using System.Diagnostics;
using System.Text.RegularExpressions;
using Sandpile.Facade;
using Sandpile.Pure;

bool update = args.Contains("--update");
Dictionary<string, string> excerpted = new()
{
    ["csharp"] = Unindented(string.Concat(((string[])["samples", "src"]).SelectMany(folder => Directory.GetFiles(folder, "*.cs", SearchOption.AllDirectories)).Select(File.ReadAllText))),
    ["output"] = Unindented(File.ReadAllText(args[0])),
};
DirectoryInfo scratch = Directory.CreateTempSubdirectory();
List<string> faults = [];

Expect("docs/overview.svg", Sandpiles.Draw(Pictures.Overview(Sandpiles.Parse("(2,2,2,4,4;2,3,4,5,5)")), PictureFormat.Svg));
foreach (string page in (string[])["README.md", .. Directory.GetFiles("docs", "*.md")])
{
    string text = Regex.Replace(File.ReadAllText(page), @"(?ms)(?<=^ *```(\w+)\n).*?(?=^ *```$)", block => Refreshed(page, block.Groups[1].Value, block.Value));
    Expect(page, Regex.Replace(text, "(?s)(?<=<!-- laws -->\n).*(?=<!-- end -->)", _ => Laws()));
}

scratch.Delete(recursive: true);
faults.ForEach(Console.Error.WriteLine);
return faults.Count == 0 ? 0 : 1;

void Expect(string path, string wanted)
{
    if (update)
        File.WriteAllText(path, wanted);
    else if (File.ReadAllText(path) != wanted)
        faults.Add($"{path} is out of date; `.ci/manual --update` rewrites it");
}

string Refreshed(string page, string language, string block)
{
    if (excerpted.TryGetValue(language, out string? source) && !source.Contains(Unindented(block), StringComparison.Ordinal))
        faults.Add($"{page}: this {language} block is not from the code:\n{block}");
    return language != "console" ? block : string.Concat(
        from line in block.Split('\n') where line.StartsWith("$ ", StringComparison.Ordinal) select $"{line}\n{Run(line[2..])}");
}

string Run(string command)
{
    using Process shell = Process.Start(new ProcessStartInfo("sh", ["-c", $"exec 2>&1 </dev/null; {command}"]) { WorkingDirectory = scratch.FullName, RedirectStandardOutput = true })!;
    return shell.StandardOutput.ReadToEnd();
}

static string Unindented(string text) => Regex.Replace(text, "(?m)^ +", "");

static string Laws() => "| Id | Statement | Source | Sizes | Cases |\n|---|---|---|---|--:|\n" + string.Concat(
    Theorems.All.Zip(Sandpiles.Verify(Theorems.All, 6, 6), (theorem, report) => report.Holds
        ? $"| `{theorem.Id}` | {theorem.Claim} | {theorem.Source} | {(report.Reach < 12 ? $"m + n ≤ {report.Reach}" : "all")} | {report.Cases} |\n"
        : throw new InvalidOperationException($"{report}")));

using System.Text;
using Sandpile.Cli;

namespace Sandpile.Laws;

/// <summary>One run of the tool, in this process. No argument holds a space.</summary>
internal sealed record ToolRun(int Status, string Out, string Error)
{
    public string[] Lines => Out.Split('\n', StringSplitOptions.RemoveEmptyEntries);

    public static ToolRun Of(string command, string input = "")
    {
        using StringWriter output = new() { NewLine = "\n" }, error = new() { NewLine = "\n" };
        Status status = Tool.Run(command.Split(' '), new(() => new MemoryStream(Encoding.UTF8.GetBytes(input)), output, error));
        return new((int)status, output.ToString(), error.ToString());
    }
}

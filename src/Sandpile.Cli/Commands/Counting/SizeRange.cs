using System.CommandLine;
using System.Globalization;

namespace Sandpile.Cli;

/// <summary>The values of M or of N: one number, or all those of a range such as 1..8, ends included.</summary>
internal readonly record struct SizeRange(int First, int Last)
{
    public static Symbol[] Arguments => Array.ConvertAll(Options.Size(), side =>
    {
        side.Description += " It may be a range, such as 1..8.";
        return side;
    });

    public long Length => (long)Last - First + 1;

    public IEnumerable<int> Values => Enumerable.Range(First, (int)Length);

    public static bool IsGiven(Call call, string name) => call.Text(name)!.Contains("..", StringComparison.Ordinal);

    public static SizeRange Of(Call call, string name, int least)
    {
        if (!IsGiven(call, name))
        {
            int only = (int)call.Number(name, least, int.MaxValue)!;
            return new(only, only);
        }
        string text = call.Text(name)!;
        if (Array.ConvertAll(text.Split(".."), Number) is not [int first, int last])
            throw Call.Usage($"{name} is '{text}'; a range is two whole numbers below 2^31, such as 1..8");
        return first < least ? throw Call.Usage($"{name} starts at {first}; it must be at least {least}")
            : last < first ? throw Call.Usage($"{name} is '{text}', which is empty; put the smaller number first")
            : new(first, last);
    }

    private static int? Number(string text) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out int number) ? number : null;
}

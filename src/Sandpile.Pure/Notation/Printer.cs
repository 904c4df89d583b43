using System.Globalization;
using System.Numerics;
using System.Text;

namespace Sandpile.Pure;

/// <summary>Writes values in the printed notation.</summary>
internal static class Printer
{
    public static string Heights<T>(ImmutableArray<T> top, ImmutableArray<T> bottom)
        where T : INumber<T> => new StringBuilder("(").AppendList(top).Append(';').AppendList(bottom).Append(')').ToString();

    public static string List<T>(ImmutableArray<T> numbers)
        where T : INumber<T> => new StringBuilder().AppendList(numbers).ToString();

    public static string Word(ImmutableArray<LatticeStep> path) => string.Concat(path.Select(step => step == LatticeStep.North ? "N" : "E"));

    public static string Letter(MotzkinStep step) => step switch
    {
        MotzkinStep.Up => "U",
        MotzkinStep.Down => "D",
        MotzkinStep.HorizontalEast => "H^E",
        _ => "H^N",
    };

    private static StringBuilder AppendList<T>(this StringBuilder text, ImmutableArray<T> numbers)
        where T : INumber<T>
    {
        Span<char> digits = stackalloc char[20];
        for (int i = 0; i < numbers.Length; i++)
        {
            numbers[i].TryFormat(digits, out int length, default, CultureInfo.InvariantCulture);
            (i > 0 ? text.Append(',') : text).Append(digits[..length]);
        }
        return text;
    }
}

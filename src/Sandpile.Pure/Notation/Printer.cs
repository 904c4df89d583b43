using System.Numerics;
using System.Text;

namespace Sandpile.Pure;

/// <summary>Writes values in the printed notation.</summary>
internal static class Printer
{
    public static string Heights<T>(ImmutableArray<T> top, ImmutableArray<T> bottom)
        where T : INumber<T> => new StringBuilder("(", (3 * (top.Length + bottom.Length)) + 2).AppendList(top).Append(';').AppendList(bottom).Append(')').ToString();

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

    // No number here is negative, and an unsigned one prints the same in every culture.
    private static StringBuilder AppendList<T>(this StringBuilder text, ImmutableArray<T> numbers)
        where T : INumber<T>
    {
        for (int i = 0; i < numbers.Length; i++)
        {
            if (i > 0)
                text.Append(',');
            ulong number = ulong.CreateTruncating(numbers[i]);
            if (number < 10)
                text.Append((char)('0' + number));
            else
                text.Append(number);
        }
        return text;
    }
}

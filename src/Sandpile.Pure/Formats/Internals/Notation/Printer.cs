using System.Numerics;
using System.Text;

namespace Sandpile.Pure;

/// <summary>Writes values in the printed notation.</summary>
internal static class Printer
{
    /// <summary>Two digits and a comma.</summary>
    private const int UsualWidth = 3;

    public static string Heights<T>(ImmutableArray<T> top, ImmutableArray<T> bottom)
        where T : INumber<T>
    {
        StringBuilder text = new(UsualWidth * (top.Length + bottom.Length + 1));
        text.Append('(').AppendList(top).Append(';').AppendList(bottom).Append(')');
        return text.ToString();
    }

    public static string List<T>(ImmutableArray<T> numbers)
        where T : INumber<T> => new StringBuilder().AppendList(numbers).ToString();

    public static string Word(ImmutableArray<LatticeStep> path) =>
        string.Concat(path.Select(step => step == LatticeStep.North ? "N" : "E"));

    public static string SageList(ImmutableArray<LatticeStep> path) =>
        $"[{string.Join(", ", path.Select(step => step == LatticeStep.North ? "0" : "1"))}]";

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

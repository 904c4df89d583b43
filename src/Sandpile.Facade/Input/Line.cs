using System.Diagnostics.CodeAnalysis;

namespace Sandpile.Facade;

/// <summary>A line of a file, not yet parsed, so that one bad line need not cost the others.</summary>
/// <param name="Number">Its number in the file, from 1.</param>
/// <param name="Text">Its text, without the line end or a comment.</param>
public sealed record Line(long Number, string Text)
{
    /// <summary>Like <see cref="Sandpiles.Parse"/>, with this line's number in the violation.</summary>
    public Configuration Parse(Kind? kind = null) =>
        TryParse(out Configuration configuration, out Violation? violation, kind) ? configuration : throw new ViolationException(violation);

    /// <summary>Like <see cref="Sandpiles.TryParse"/>, with this line's number in the violation.</summary>
    public bool TryParse(out Configuration configuration, [NotNullWhen(false)] out Violation? violation, Kind? kind = null)
    {
        if (Sandpiles.TryParse(Text, out configuration, out violation, kind))
            return true;
        violation = violation.At(Number + (violation.Line ?? 1) - 1, violation.Column ?? 1);
        return false;
    }
}

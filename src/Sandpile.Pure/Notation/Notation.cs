using LanguageExt;
using static Sandpile.Pure.Bijections;

namespace Sandpile.Pure;

/// <summary>Text of any <see cref="Kind"/>, as the configuration that it stands for.</summary>
public static class Notation
{
    /// <summary>
    /// The kind that a text is written in, judged by its look; <see cref="Read"/> validates it. A nested
    /// list that is both a configuration and a SageMath polyomino is refused.
    /// </summary>
    public static Either<Violation, Kind> KindOf(string text)
    {
        Cursor cursor = Reader.Unwrap(text);
        Cursor start = cursor.Fork();
        if (text.AsSpan().ContainsAny(';', '；') && !text.AsSpan().ContainsAny("FfＦｆ"))
            return Kind.Configuration;
        if (PathSyntax.IsBrackets(start.Fork()))
            return Kind.Dyck;
        if (cursor.TakeEmptySign())
            return Kind.Motzkin;
        cursor.Open();
        return cursor.Peek switch
        {
            'F' => FerrersSyntax.HasLabels(start) ? Kind.LabelledFerrers : Kind.Ferrers,
            'N' or 'E' => Kind.Polyomino,
            'U' or 'D' or 'H' => Kind.Motzkin,
            '0' or '1' when IsBitString(cursor) => Kind.Dyck,
            '(' or '[' or '{' when Polyomino.Read(text).IsRight => start.Locate(
                Violation.Of(Condition.Unambiguous, "text", $"this nested list is both a configuration and a SageMath polyomino; name its kind (--from configuration or --from sage in the tool)"),
                start.Position),
            _ => Kind.Configuration,
        };
    }

    /// <summary>The configuration that a text stands for. A Ferrers pair may be of either model.</summary>
    /// <param name="text">An object in the notation.</param>
    /// <param name="kind">Its kind; by default, <see cref="KindOf"/> the text.</param>
    public static Either<Violation, Configuration> Read(string text, Kind? kind = null) => kind switch
    {
        null => KindOf(text).Bind(found => Read(text, found)),
        Kind.Configuration => Configuration.Read(text),
        Kind.Ferrers => FerrersPair<Stochastic>.Read(text).Map<Configuration>(pair => Stochastic.Psi.From(pair)),
        Kind.LabelledFerrers => LabelledFerrersPair<Stochastic>.Read(text).Map<Configuration>(pair => Stochastic.LabelledPsi.From(pair)),
        Kind.Polyomino or Kind.Sage => Polyomino.Read(text).Map<Configuration>(polyomino => Phi.From(polyomino)),
        Kind.Motzkin => MotzkinPath.Read(text).Map<Configuration>(path => Direct.From(path)),
        Kind.Dyck => DyckWord.Read(text).Map<Configuration>(word => Direct.From(Dyck.From(word))),
        _ => Unknown(kind.Value),
    };

    /// <summary>A configuration as text of a kind, if it lies in the domain of that kind's bijection.</summary>
    public static Either<Violation, string> Write(Configuration configuration, Kind kind) => kind switch
    {
        Kind.Configuration => configuration.ToString(),
        Kind.Ferrers => Stochastic.SortedRecurrent(configuration).Map(c => Stochastic.Psi.To(c).ToString()),
        Kind.LabelledFerrers => Stochastic.Recurrent(configuration).Map(c => Stochastic.LabelledPsi.To(c).ToString()),
        Kind.Polyomino => Abelian.SortedRecurrent(configuration).Map(c => Phi.To(c).ToString()),
        Kind.Sage => Abelian.SortedRecurrent(configuration).Map(c => Phi.To(c).ToSage()),
        Kind.Motzkin => Abelian.SortedRecurrent(configuration).Map(c => Direct.To(c).ToString()),
        Kind.Dyck => Abelian.SortedRecurrent(configuration).Map(c => Dyck.To(Direct.To(c)).ToString()),
        _ => Unknown(kind),
    };

    // 1100 and SageMath's [1, 1, 0, 0] are Dyck words. Other lists of numbers are configurations that lack their semicolon.
    private static bool IsBitString(Cursor cursor)
    {
        bool parted = false;
        for (; cursor.Peek is '0' or '1' or ','; cursor.Skip())
            parted |= cursor.Peek == ',';
        return cursor.Peek == ']' || (cursor.Peek == Cursor.End && !parted);
    }

    private static Violation Unknown(Kind kind) => Violation.Of(Condition.InRange, "kind", $"there is no kind {(int)kind}");
}

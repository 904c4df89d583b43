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
        if (cursor.Rest.ContainsAny(';', '；') && !cursor.Rest.ContainsAny("FfＦｆ"))
            return Kind.Configuration;
        Cursor start = cursor.Fork();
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
            '(' or '[' or '{' or '0' when Polyomino.Read(text).IsRight => start.Locate(TwoReadings(), start.Position),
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
        Kind.Ferrers => FerrersPair<Stochastic>.Read(text).Map(Heights),
        Kind.LabelledFerrers => LabelledFerrersPair<Stochastic>.Read(text).Map(Heights),
        Kind.Polyomino or Kind.Sage => Polyomino.Read(text).Map(Heights),
        Kind.Motzkin => MotzkinPath.Read(text).Map(Heights),
        Kind.Dyck => DyckWord.Read(text).Map(Heights),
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

    /// <summary>Whether a text is an object, though perhaps only once its kind or its top is given.</summary>
    internal static bool IsObject(string text) =>
        HasReading(text) || (text is ['[' or '{', ..] && HeightsSyntax.Matches(text));

    /// <summary>Whether a text reads as some kind.</summary>
    internal static bool HasReading(string text) => Read(text).IsRight || Configuration.Read(text).IsRight;

    private static Configuration Heights(FerrersPair<Stochastic> pair) => Stochastic.Psi.From(pair);

    private static Configuration Heights(LabelledFerrersPair<Stochastic> pair) => Stochastic.LabelledPsi.From(pair);

    private static Configuration Heights(Polyomino polyomino) => Phi.From(polyomino);

    private static Configuration Heights(MotzkinPath path) => Direct.From(path);

    private static Configuration Heights(DyckWord word) => Direct.From(Dyck.From(word));

    // 1100 and SageMath's [1, 1, 0, 0] are Dyck words. Other lists of numbers are configurations, or meant to be.
    private static bool IsBitString(Cursor cursor)
    {
        bool parted = false;
        for (; cursor.Peek is '0' or '1' or ','; cursor.Skip())
            parted |= cursor.Peek == ',';
        bool isList = cursor.Take(']');
        return cursor.Peek == Cursor.End && (isList || !parted);
    }

    private static Violation TwoReadings()
    {
        const string Cause = "this nested list is both a configuration and a SageMath polyomino";
        const string Advice = "name its kind (--from configuration or --from sage in the tool)";
        return Violation.Of(Condition.Unambiguous, "text", $"{Cause}; {Advice}");
    }

    private static Violation Unknown(Kind kind) =>
        Violation.Of(Condition.InRange, "kind", $"there is no kind {(int)kind}");
}

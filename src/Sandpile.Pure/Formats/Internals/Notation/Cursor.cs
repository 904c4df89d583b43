using System.Runtime.CompilerServices;

namespace Sandpile.Pure;

/// <summary>
/// A place in a text being read. It skips spacing, folds case and full-width forms, and keeps the first
/// fault; after a fault it shows only the end of the text, so a grammar runs out without further checks.
/// </summary>
internal sealed class Cursor(string text, int start, int end)
{
    /// <summary>What <see cref="Peek"/> gives at the end. No character of the text folds to it.</summary>
    public const char End = '\uFFFF';

    private int at = start;

    public Violation? Fault { get; private set; }

    /// <summary>The index of the very next character.</summary>
    public int Index => at;

    /// <summary>The text that is left.</summary>
    public ReadOnlySpan<char> Rest => text.AsSpan(at, end - at);

    /// <summary>The index of the next character that is not spacing.</summary>
    public int Position
    {
        get
        {
            while (at < end && IsSpacing(text[at]))
                at++;
            return at;
        }
    }

    /// <summary>The next character that is not spacing. Nearly always it is the very next one, in ASCII.</summary>
    public char Peek
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => at < end && Fault is null && text[at] is char next and > ' ' and < '`' ? next : PeekPastSpacing();
    }

    /// <summary>The very next character, even if it is spacing.</summary>
    public char Adjacent
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => at < end && Fault is null ? Fold(text[at]) : End;
    }

    public static bool IsSpacing(char c) =>
        c is not (> ' ' and < '\u007F') && (char.IsWhiteSpace(c) || c is '\u200B' or '\u2060' or '\uFEFF');

    // Digits and punctuation take the short way, which is small enough to inline.
    public static char Fold(char c) => c < '`' ? c : FoldOthers(c);

    /// <summary>A second cursor at the same place, for looking ahead.</summary>
    public Cursor Fork() => new(text, at, end);

    public void Skip() => at++;

    /// <summary>Passes the comma or semicolon that may part two things.</summary>
    public void SkipSeparator()
    {
        if (Peek is ',' or ';')
            Skip();
    }

    public bool Take(char wanted)
    {
        if (Peek != wanted)
            return false;
        at++;
        return true;
    }

    /// <summary>Takes a word, given in upper case, if it comes next.</summary>
    public bool Take(string word)
    {
        if (Peek != word[0] || end - at < word.Length)
            return false;
        for (int i = 1; i < word.Length; i++)
        {
            if (Fold(text[at + i]) != word[i])
                return false;
        }
        at += word.Length;
        return true;
    }

    public bool TakeEmptySign() =>
        Take('∅') || Take("EMPTY") || Take(@"\EMPTYSET") || Take(@"\VAREPSILON") || Take(@"\EPSILON");

    /// <summary>Takes an opening bracket if one comes next, and gives the bracket that closes it.</summary>
    public char? Open() => Take('(') ? ')' : Take('[') ? ']' : Take('{') ? '}' : null;

    public void Close(char? bracket)
    {
        if (bracket is { } wanted && !Take(wanted))
            Expected($"'{wanted}'");
    }

    public void Expected(string what) => Fail(Position, $"expected {what}, but found {Describe()}");

    public void Fail(int index, FormattableString cause) =>
        Fault ??= Locate(Violation.Of(Condition.Notation, "text", cause), index);

    public Violation Locate(Violation violation, int index)
    {
        ReadOnlySpan<char> before = text.AsSpan(0, index);
        return violation.At(1 + before.Count('\n'), index - before.LastIndexOf('\n'));
    }

    private char PeekPastSpacing() => Position < end ? Adjacent : End;

    private static char FoldOthers(char c) => c switch
    {
        >= 'a' and <= 'z' => (char)(c - 'a' + 'A'),
        >= '！' and <= '～' => Fold((char)(c - '！' + '!')),
        '、' => ',',
        '。' => '.',
        '【' => '[',
        '】' => ']',
        '−' or '–' => '-',
        '“' or '”' or '„' or '«' or '»' => '"',
        '‘' or '’' or '`' => '\'',
        'ε' or 'ϵ' or 'Ε' or 'Ø' or 'ø' or '⌀' => '∅',
        End => '\uFFFD',
        _ => c,
    };

    private string Describe() => Position == end ? "the end of the text" : text[at] switch
    {
        '\uFFFD' => "a byte that is not UTF-8 or UTF-16 text",
        char c when char.IsControl(c) || char.IsSurrogate(c) => $"the character U+{(int)c:X4}",
        char c => $"'{c}'",
    };
}

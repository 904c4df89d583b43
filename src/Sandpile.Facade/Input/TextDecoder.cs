using System.Text;

namespace Sandpile.Facade;

/// <summary>Turns bytes into text as they arrive. The first read settles the encoding.</summary>
/// <remarks>A byte that is not text becomes U+FFFD, which a comment may hold and the notation refuses.</remarks>
internal static class TextDecoder
{
    /// <summary>One buffer is yielded again and again.</summary>
    public static IEnumerable<ReadOnlyMemory<char>> Chunks(Stream stream)
    {
        (byte[] bytes, char[] chars) = (new byte[1 << 15], new char[(1 << 15) + 4]);
        int read = stream.ReadAtLeast(bytes, 2, throwOnEndOfStream: false);
        Decoder decoder = Sniff(bytes.AsSpan(0, read)).GetDecoder();
        int length = decoder.GetChars(bytes, 0, read, chars, 0);
        CheckIsText(chars.AsSpan(0, length)).Throw();
        while (true)
        {
            yield return chars.AsMemory(0, length);
            if (read == 0)
                yield break;
            read = stream.Read(bytes);
            length = decoder.GetChars(bytes, 0, read, chars, 0, flush: read == 0);
        }
    }

    // Without a byte-order mark, UTF-16 shows by its zeros: the notation is mostly ASCII, so every other byte is one.
    private static Encoding Sniff(ReadOnlySpan<byte> start)
    {
        Span<int> zeros = [0, 0];
        for (int i = 0; i < start.Length; i++)
            zeros[i % 2] += start[i] == 0 ? 1 : 0;
        return start is [0xFF, 0xFE, ..] || zeros[1] > (start.Length / 8) + (4 * zeros[0]) ? Encoding.Unicode
            : start is [0xFE, 0xFF, ..] || zeros[0] > (start.Length / 8) + (4 * zeros[1]) ? Encoding.BigEndianUnicode
            : Encoding.UTF8;
    }

    // A stray control character spoils only its own line.
    private static Violation? CheckIsText(ReadOnlySpan<char> start)
    {
        int controls = 0;
        foreach (char c in start)
            controls += c < ' ' && !char.IsWhiteSpace(c) ? 1 : 0;
        return controls > 2 + (start.Length / 50)
            ? Violation.Of(Condition.Notation, "file", $"this is binary data, not UTF-8 or UTF-16 text").At(1, 1)
            : null;
    }
}

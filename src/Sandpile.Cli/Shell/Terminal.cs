using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Sandpile.Cli;

/// <summary>The three standard streams. Tests give the tool others.</summary>
internal sealed record Terminal(Func<Stream> OpenInput, TextWriter Out, TextWriter Error, bool OutIsScreen = false, bool ErrorIsScreen = false)
{
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    /// <summary>Writes out what a table is holding back to align its columns.</summary>
    public Action? Pending { get; set; }

    public static Terminal OfProcess()
    {
        if (OperatingSystem.IsWindows())
            Console.OutputEncoding = Utf8;
        return new(
            OpenStandardInput,
            new StreamWriter(OpenStandardOutput(), Utf8, 1 << 14) { NewLine = "\n" },
            new StreamWriter(Console.OpenStandardError(), Utf8) { AutoFlush = true },
            !Console.IsOutputRedirected,
            !Console.IsErrorRedirected);
    }

    public void Flush()
    {
        Pending?.Invoke();
        Out.Flush();
    }

    public void Complain(string cause) => Error.WriteLine($"sandpile: {cause}");

    private static Stream OpenStandardInput()
    {
        if (!Console.IsInputRedirected && !Console.IsErrorRedirected)
            Console.Error.WriteLine("Reading one object a line; end with Ctrl-D.");
        return Console.OpenStandardInput();
    }

    // The console's own stream hides a closed pipe, and `list … | head` would never end.
    private static Stream OpenStandardOutput()
    {
        if (OperatingSystem.IsWindows() || !Console.IsOutputRedirected)
            return Console.OpenStandardOutput();
        FileStream direct = new(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0);
        return direct.CanSeek ? Console.OpenStandardOutput() : direct;
    }
}

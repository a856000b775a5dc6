using System.Text;

namespace W3cDom.Cli;

/// <summary>The three standard streams. Text goes to them as UTF-8, whatever the locale says.</summary>
internal sealed record Terminal(Stream Input, Stream Output, Stream Error)
{
    private const int BufferSize = 16 * 1024;

    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    public TextWriter OpenOutput() => OpenText(Output);

    public TextWriter OpenError() => OpenText(Error);

    private static StreamWriter OpenText(Stream stream) => new(stream, Utf8, BufferSize, leaveOpen: true) { NewLine = "\n" };
}

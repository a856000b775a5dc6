using System.Text;
using System.Text.RegularExpressions;

namespace W3cDom.Jaxp;

/// <summary>
/// An <see cref="InputSource"/> that is being read: its characters, else its bytes, else the file that it names. As in Java,
/// it is closed afterwards, but a stream over memory stays usable.
/// </summary>
internal sealed partial class OpenInput : IDisposable
{
    private readonly InputSource source;
    private readonly Encoding? encoding;
    private Stream? bytes;
    private TextReader? characters;

    public OpenInput(InputSource source, string? baseUri = null)
    {
        this.source = source;
        Uri = source.SystemId is { } id ? SystemIds.Expand(id, baseUri) : null;
        characters = source.CharacterStream;
        if (characters is not null)
        {
            return;
        }

        if (source.Encoding is { } label)
        {
            encoding = XmlEncodings.Find(label) ?? throw new IOException($"The encoding \"{label}\" is not known.");
        }

        const string Empty = "The InputSource is empty. Give it a character stream, a byte stream or a system identifier.";
        bytes = source.ByteStream ?? SystemIds.OpenFile(Uri ?? throw new IOException(Empty));
    }

    /// <summary>The absolute form of the system identifier, if there is one.</summary>
    public string? Uri { get; }

    public string? PublicId => source.PublicId;

    public IDocument Load(ParseOptions options) =>
        characters is null ? DOMParser.Load(bytes!, Complete(options)) : DOMParser.Load(characters, Complete(options));

    public XmlPullReader Pull(ParseOptions options) =>
        characters is null ? new XmlPullReader(bytes!, Complete(options)) : new XmlPullReader(characters, Complete(options));

    /// <summary>Lets <paramref name="look"/> read the start of the input, which is then read again by whoever comes next.</summary>
    public void Peek(ParseOptions options, Action<XmlPullReader> look)
    {
        ReplayStream? replayedBytes = bytes is null ? null : new ReplayStream(bytes);
        ReplayReader? replayedCharacters = characters is null ? null : new ReplayReader(characters);
        (bytes, characters) = (replayedBytes, replayedCharacters);
        using XmlPullReader reader = Pull(options);
        look(reader);
        replayedBytes?.Tape.Rewind();
        replayedCharacters?.Tape.Rewind();
    }

    /// <summary>All of the input as bytes that tell their own encoding, which is the form in which the parser takes an entity.</summary>
    public byte[] ReadAllBytes()
    {
        if (characters is null && encoding is null)
        {
            using var copy = new MemoryStream();
            bytes!.CopyTo(copy);
            return copy.ToArray();
        }

        characters ??= new StreamReader(bytes!, encoding!);
        return Encoding.UTF8.GetBytes(DeclaredEncoding().Replace(characters.ReadToEnd(), "UTF-8"));
    }

    public void Dispose()
    {
        characters?.Dispose();
        if (bytes is not MemoryStream && source.ByteStream is not MemoryStream)
        {
            bytes?.Dispose();
        }
    }

    [GeneratedRegex("""(?<=\A\uFEFF?<\?xml\s[^>]{0,200}encoding\s*=\s*["'])[\w.-]+""")]
    private static partial Regex DeclaredEncoding();

    private ParseOptions Complete(ParseOptions options) => options with { BaseUri = Uri, Encoding = encoding };
}

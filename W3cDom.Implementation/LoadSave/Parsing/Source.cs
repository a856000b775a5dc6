using System.Text;
using W3cDom.Syntax;
using W3cDom.Tree;

namespace W3cDom.LoadSave;

/// <summary>The one source of an <see cref="ILSInput"/> that is read, as characters or as bytes.</summary>
internal sealed class Source : IDisposable
{
    private readonly TextReader? characters;
    private readonly Stream? bytes;
    private readonly Stream? opened;
    private readonly Encoding? encoding;
    private readonly string? uri;

    /// <summary>Chooses the source, and opens it if it is a file.</summary>
    /// <param name="resolver">Asked if the input has only a public identifier.</param>
    public Source(ILSInput input, IEntityResolver? resolver, ErrorReport report)
    {
        uri = UriOf(input);
        if (input.CharacterStream is not null || (input.ByteStream is null && !string.IsNullOrEmpty(input.StringData)))
        {
            characters = new AbortableReader(input.CharacterStream ?? new StringReader(input.StringData!), report);
            return;
        }

        if (!string.IsNullOrEmpty(input.Encoding))
        {
            encoding = XmlEncodings.Find(input.Encoding) ?? throw report.Fail(LSError.UnknownEncoding(input.Encoding));
        }

        opened = input.ByteStream is not null ? null
            : !string.IsNullOrEmpty(input.SystemId) ? File.OpenRead(FileUri.PathOf(uri!))
            : !string.IsNullOrEmpty(input.PublicId) ? (resolver as Resources)?.Resolve(input.PublicId, string.Empty, uri)
            : null;
        Stream stream = input.ByteStream ?? opened ?? throw report.Fail(
            LSError.Fatal("no-input-specified", "the input has nothing to read. Give it a stream, a string or a system identifier."));
        bytes = new AbortableStream(stream, report);
    }

    public static string? UriOf(ILSInput input) =>
        string.IsNullOrEmpty(input.SystemId) ? NodeName.NoneIfEmpty(input.BaseURI) : FileUri.Absolute(input.SystemId, input.BaseURI);

    public DocumentImpl ReadDocument(ParseOptions options)
    {
        options = options with { BaseUri = uri ?? options.BaseUri, Encoding = encoding ?? options.Encoding };
        if (characters is null)
        {
            return Own.Document(DOMParser.Load(bytes!, options));
        }

        DocumentImpl document = Own.Document(DOMParser.Load(characters, options));
        document.InputEncoding = "UTF-16";
        return document;
    }

    public string ReadText(ParseOptions options)
    {
        if (characters is not null)
        {
            return characters.ReadToEnd() is var text && text.StartsWith('\uFEFF') ? text[1..] : text;
        }

        using var all = new MemoryStream();
        bytes!.CopyTo(all);
        return Decoding.TextOf(all.GetBuffer().AsSpan(0, (int)all.Length), options with { Encoding = encoding ?? options.Encoding });
    }

    public void Dispose()
    {
        characters?.Dispose();
        bytes?.Dispose();
        opened?.Dispose();
    }
}

using System.Runtime.InteropServices;
using W3cDom.Adapters;
using W3cDom.Reading;
using W3cDom.Syntax;

namespace W3cDom;

/// <summary>Reads XML 1.0 and 1.1 into a document.</summary>
public static class DOMParser
{
    /// <summary>Parses a string. It is decoded already, so an encoding named in its declaration is not used.</summary>
    /// <exception cref="XmlParseException">The text is not well-formed, passes a limit, or is invalid where validation was asked for.</exception>
    public static IDocument Parse(string xml, ParseOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(xml);
        using var loader = new DocumentLoader(options, InputKind.String);
        return loader.Load(MemoryMarshal.AsBytes(xml.AsSpan()), xml.Length);
    }

    /// <summary>Parses bytes, in the encoding that their byte order mark or declaration names. The document does not keep them.</summary>
    /// <inheritdoc cref="Parse(string, ParseOptions?)" path="/exception"/>
    public static IDocument Parse(ReadOnlySpan<byte> xml, ParseOptions? options = null)
    {
        using var loader = new DocumentLoader(options, InputKind.Document);
        return loader.Load(xml, xml.Length);
    }

    /// <summary>Reads a file.</summary>
    /// <inheritdoc cref="Parse(string, ParseOptions?)" path="/exception"/>
    public static IDocument Load(string path, ParseOptions? options = null)
    {
        using FileStream stream = OpenFile(path, FileOptions.None);
        return Load(stream, WithBase(options, path));
    }

    /// <summary>Reads a stream to its end, and leaves it open.</summary>
    /// <inheritdoc cref="Parse(string, ParseOptions?)" path="/exception"/>
    public static IDocument Load(Stream stream, ParseOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(stream);
        using var loader = new DocumentLoader(options, InputKind.Document);
        return loader.Load(stream);
    }

    /// <summary>Reads a file without blocking.</summary>
    /// <inheritdoc cref="Parse(string, ParseOptions?)" path="/exception"/>
    public static async Task<IDocument> LoadAsync(string path, ParseOptions? options = null, CancellationToken cancellationToken = default)
    {
        FileStream stream = OpenFile(path, FileOptions.Asynchronous);
        await using (stream.ConfigureAwait(false))
        {
            return await LoadAsync(stream, WithBase(options, path), cancellationToken).ConfigureAwait(false);
        }
    }

    /// <summary>Reads a stream to its end without blocking, and leaves it open.</summary>
    /// <inheritdoc cref="Parse(string, ParseOptions?)" path="/exception"/>
    public static async Task<IDocument> LoadAsync(Stream stream, ParseOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(stream);
        using var loader = new DocumentLoader(options, InputKind.Document);
        return await loader.LoadAsync(stream, cancellationToken).ConfigureAwait(false);
    }

    private static FileStream OpenFile(string path, FileOptions mode)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        if (path.AsSpan().TrimStart() is ['<', ..] && !File.Exists(path))
        {
            throw new FileNotFoundException("Load takes the path of a file, but this looks like XML. Use DOMParser.Parse for text.");
        }

        return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.Read, bufferSize: 0, mode | FileOptions.SequentialScan);
    }

    private static ParseOptions WithBase(ParseOptions? options, string path) =>
        options?.BaseUri is null ? (options ?? ParseOptions.Default) with { BaseUri = UriReference.OfFile(path) } : options;
}

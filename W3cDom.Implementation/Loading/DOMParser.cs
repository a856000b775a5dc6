using W3cDom.Loading;
using W3cDom.Reading;

namespace W3cDom;

/// <summary>Reads XML 1.0 and 1.1 into a document.</summary>
public static class DOMParser
{
    /// <summary>Parses a string. It is decoded already, so an encoding named in its declaration is not used.</summary>
    /// <exception cref="XmlParseException">
    /// The text is not well-formed, passes a limit, or is invalid where validation was asked for.
    /// </exception>
    public static IDocument Parse(string xml, ParseOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(xml);
        using var loader = new DocumentLoader(options, InputKind.String);
        return loader.Load(xml);
    }

    /// <summary>Parses bytes, in the encoding that their byte order mark or declaration names. The document does not keep them.</summary>
    /// <inheritdoc cref="Parse(string, ParseOptions?)" path="/exception"/>
    public static IDocument Parse(ReadOnlySpan<byte> xml, ParseOptions? options = null)
    {
        using var loader = new DocumentLoader(options, InputKind.Document);
        return loader.Load(xml);
    }

    /// <summary>Reads a file.</summary>
    /// <inheritdoc cref="Parse(string, ParseOptions?)" path="/exception"/>
    public static IDocument Load(string path, ParseOptions? options = null)
    {
        using FileStream stream = InputFile.Open(path, FileOptions.None);
        return Load(stream, InputFile.WithBase(options, path));
    }

    /// <summary>Reads a stream to its end, and leaves it open.</summary>
    /// <inheritdoc cref="Parse(string, ParseOptions?)" path="/exception"/>
    public static IDocument Load(Stream stream, ParseOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(stream);
        using var loader = new DocumentLoader(options, InputKind.Document);
        return loader.Load(stream);
    }

    /// <summary>Reads characters to their end, and leaves the reader open. An encoding named in the declaration is not used.</summary>
    /// <inheritdoc cref="Parse(string, ParseOptions?)" path="/exception"/>
    public static IDocument Load(TextReader reader, ParseOptions? options = null)
    {
        using var characters = new CharacterStream(reader);
        using var loader = new DocumentLoader(options, InputKind.String);
        return loader.Load(characters);
    }

    /// <summary>Reads a file without blocking.</summary>
    /// <inheritdoc cref="Parse(string, ParseOptions?)" path="/exception"/>
    public static async Task<IDocument> LoadAsync(string path, ParseOptions? options = null, CancellationToken cancellationToken = default)
    {
        FileStream stream = InputFile.Open(path, FileOptions.Asynchronous);
        await using (stream.ConfigureAwait(false))
        {
            return await LoadAsync(stream, InputFile.WithBase(options, path), cancellationToken).ConfigureAwait(false);
        }
    }

    /// <summary>Reads a stream to its end without blocking, and leaves it open.</summary>
    /// <inheritdoc cref="Parse(string, ParseOptions?)" path="/exception"/>
    public static async Task<IDocument> LoadAsync(
        Stream stream, ParseOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(stream);
        using var loader = new DocumentLoader(options, InputKind.Document);
        return await loader.LoadAsync(stream, cancellationToken).ConfigureAwait(false);
    }

    /// <summary>Reads characters to their end without blocking, and leaves the reader open.</summary>
    /// <inheritdoc cref="Parse(string, ParseOptions?)" path="/exception"/>
    public static async Task<IDocument> LoadAsync(
        TextReader reader, ParseOptions? options = null, CancellationToken cancellationToken = default)
    {
        using var characters = new CharacterStream(reader);
        using var loader = new DocumentLoader(options, InputKind.String);
        return await loader.LoadAsync(characters, cancellationToken).ConfigureAwait(false);
    }
}

namespace W3cDom.Jaxp;

/// <summary>What a parser reads: characters if there are any, else bytes, else the file that the system identifier names.</summary>
public class InputSource
{
    /// <summary>Makes an empty one.</summary>
    public InputSource()
    {
    }

    /// <summary>Names a file, by its path or <c>file:</c> URI.</summary>
    public InputSource(string? systemId) => SystemId = systemId;

    /// <summary>Takes bytes.</summary>
    public InputSource(Stream? byteStream) => ByteStream = byteStream;

    /// <summary>Takes characters.</summary>
    public InputSource(TextReader? characterStream) => CharacterStream = characterStream;

    /// <summary>The public identifier.</summary>
    public string? PublicId { get; set; }

    /// <summary>The URI, against which relative ones are resolved.</summary>
    public string? SystemId { get; set; }

    /// <summary>The bytes.</summary>
    public Stream? ByteStream { get; set; }

    /// <summary>The encoding of the bytes, where it is known from outside.</summary>
    public string? Encoding { get; set; }

    /// <summary>The characters.</summary>
    public TextReader? CharacterStream { get; set; }

    /// <summary>Sets <see cref="PublicId"/>.</summary>
    public void SetPublicId(string? publicId) => PublicId = publicId;

    /// <summary>Sets <see cref="SystemId"/>.</summary>
    public void SetSystemId(string? systemId) => SystemId = systemId;

    /// <summary>Sets <see cref="ByteStream"/>.</summary>
    public void SetByteStream(Stream? byteStream) => ByteStream = byteStream;

    /// <summary>Sets <see cref="Encoding"/>.</summary>
    public void SetEncoding(string? encoding) => Encoding = encoding;

    /// <summary>Sets <see cref="CharacterStream"/>.</summary>
    public void SetCharacterStream(TextReader? characterStream) => CharacterStream = characterStream;
}

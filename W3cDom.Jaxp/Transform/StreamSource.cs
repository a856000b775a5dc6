namespace W3cDom.Jaxp;

/// <summary>Markup as a source: characters if there are any, else bytes, else the file that the system identifier names.</summary>
public class StreamSource : Source
{
    /// <summary>The name by which a factory says that it takes this class.</summary>
    public const string FEATURE = "http://javax.xml.transform.stream.StreamSource/feature";

    /// <summary>Makes an empty one.</summary>
    public StreamSource()
    {
    }

    /// <summary>Takes bytes.</summary>
    public StreamSource(Stream? inputStream, string? systemId = null)
    {
        InputStream = inputStream;
        SystemId = systemId;
    }

    /// <summary>Takes characters.</summary>
    public StreamSource(TextReader? reader, string? systemId = null)
    {
        Reader = reader;
        SystemId = systemId;
    }

    /// <summary>Names a file, by its path or <c>file:</c> URI.</summary>
    public StreamSource(string? systemId) => SystemId = systemId;

    /// <summary>Names a file.</summary>
    public StreamSource(FileInfo file) => SetSystemId(file);

    /// <summary>The bytes.</summary>
    public Stream? InputStream { get; set; }

    /// <summary>The characters.</summary>
    public TextReader? Reader { get; set; }

    /// <summary>The public identifier.</summary>
    public string? PublicId { get; set; }

    /// <summary>The URI, against which relative ones are resolved.</summary>
    public string? SystemId { get; set; }

    /// <summary>Sets <see cref="InputStream"/>.</summary>
    public void SetInputStream(Stream? inputStream) => InputStream = inputStream;

    /// <summary>Sets <see cref="Reader"/>.</summary>
    public void SetReader(TextReader? reader) => Reader = reader;

    /// <summary>Sets <see cref="PublicId"/>.</summary>
    public void SetPublicId(string? publicId) => PublicId = publicId;

    /// <summary>Sets <see cref="SystemId"/>.</summary>
    public void SetSystemId(string? systemId) => SystemId = systemId;

    /// <summary>Sets <see cref="SystemId"/> to the URI of a file.</summary>
    public void SetSystemId(FileInfo file) => SystemId = FileUris.Of(file);
}

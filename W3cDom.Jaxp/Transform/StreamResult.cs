namespace W3cDom.Jaxp;

/// <summary>Markup as a result: to the writer if there is one, else to the stream, else to the file.</summary>
public class StreamResult : Result
{
    /// <summary>The name by which a factory says that it takes this class.</summary>
    public const string FEATURE = "http://javax.xml.transform.stream.StreamResult/feature";

    /// <summary>Makes an empty one.</summary>
    public StreamResult()
    {
    }

    /// <summary>Writes bytes.</summary>
    public StreamResult(Stream? outputStream) => OutputStream = outputStream;

    /// <summary>Writes characters.</summary>
    public StreamResult(TextWriter? writer) => Writer = writer;

    /// <summary>Names a file, by its path or <c>file:</c> URI.</summary>
    public StreamResult(string? systemId) => SystemId = systemId;

    /// <summary>Names a file.</summary>
    public StreamResult(FileInfo file) => SetSystemId(file);

    /// <summary>Gets the bytes.</summary>
    public Stream? OutputStream { get; set; }

    /// <summary>Gets the characters.</summary>
    public TextWriter? Writer { get; set; }

    /// <summary>The file.</summary>
    public string? SystemId { get; set; }

    /// <summary>Sets <see cref="OutputStream"/>.</summary>
    public void SetOutputStream(Stream? outputStream) => OutputStream = outputStream;

    /// <summary>Sets <see cref="Writer"/>.</summary>
    public void SetWriter(TextWriter? writer) => Writer = writer;

    /// <summary>Sets <see cref="SystemId"/>.</summary>
    public void SetSystemId(string? systemId) => SystemId = systemId;

    /// <summary>Sets <see cref="SystemId"/> to the URI of a file.</summary>
    public void SetSystemId(FileInfo file) => SystemId = FileUris.Of(file);
}

namespace W3cDom.LoadSave;

/// <summary>Where XML goes. The first that is set is written: the character stream, the byte stream, the system identifier.</summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-3-LS/load-save.html#LS-LSOutput"/>
public interface ILSOutput
{
    /// <summary>Takes the XML as characters. It is flushed and left open.</summary>
    TextWriter? CharacterStream { get; set; }

    /// <summary>Takes the XML as bytes. It is flushed and left open.</summary>
    Stream? ByteStream { get; set; }

    /// <summary>The <c>file:</c> URI or the path of a file to write.</summary>
    string? SystemId { get; set; }

    /// <summary>The encoding. Null means the one that the document was read in, else the one that it declares, else UTF-8.</summary>
    string? Encoding { get; set; }
}

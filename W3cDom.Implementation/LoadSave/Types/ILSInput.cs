namespace W3cDom.LoadSave;

/// <summary>
/// Where XML comes from. The first of these that is set and not empty is read: the character stream, the byte stream, the string,
/// the system identifier, the public identifier.
/// </summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-3-LS/load-save.html#LS-LSInput"/>
public interface ILSInput
{
    /// <summary>The XML as characters. An encoding in its declaration is not used.</summary>
    TextReader? CharacterStream { get; set; }

    /// <summary>The XML as bytes.</summary>
    Stream? ByteStream { get; set; }

    /// <summary>The XML as a string. An encoding in its declaration is not used.</summary>
    string? StringData { get; set; }

    /// <summary>The URI of the XML: what is opened if there is no stream or string, and what its relative URIs start from.</summary>
    string? SystemId { get; set; }

    /// <summary>The public identifier of the XML, which only a resource resolver can turn into something to read.</summary>
    string? PublicId { get; set; }

    /// <summary>What a relative <see cref="SystemId"/> starts from.</summary>
    string? BaseURI { get; set; }

    /// <summary>The encoding of the bytes, where it is known from outside. It overrides their declaration.</summary>
    string? Encoding { get; set; }

    /// <summary>Whether the text is known to be in Unicode's normal form, so that it need not be checked for that.</summary>
    bool CertifiedText { get; set; }
}

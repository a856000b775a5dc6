namespace W3cDom.Jaxp;

/// <summary>Events as a result.</summary>
public class SAXResult : Result
{
    /// <summary>The name by which a factory says that it takes this class.</summary>
    public const string FEATURE = "http://javax.xml.transform.sax.SAXResult/feature";

    /// <summary>Makes an empty one.</summary>
    public SAXResult()
    {
    }

    /// <summary>Takes the handler.</summary>
    public SAXResult(ContentHandler? handler) => Handler = handler;

    /// <summary>Is told of the content.</summary>
    public ContentHandler? Handler { get; set; }

    /// <summary>Is told of comments and CDATA sections. If null, the handler is, if it can be.</summary>
    public LexicalHandler? LexicalHandler { get; set; }

    /// <summary>The URI, against which relative ones are resolved.</summary>
    public string? SystemId { get; set; }

    /// <summary>Sets <see cref="Handler"/>.</summary>
    public void SetHandler(ContentHandler? handler) => Handler = handler;

    /// <summary>Sets <see cref="LexicalHandler"/>.</summary>
    public void SetLexicalHandler(LexicalHandler? lexicalHandler) => LexicalHandler = lexicalHandler;

    /// <summary>Sets <see cref="SystemId"/>.</summary>
    public void SetSystemId(string? systemId) => SystemId = systemId;
}

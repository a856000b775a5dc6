namespace W3cDom.Jaxp;

/// <summary>Transforms the SAX events of one document. The result is complete after <c>EndDocument</c>.</summary>
public interface TransformerHandler : ContentHandler, LexicalHandler, DTDHandler
{
    /// <summary>The transformer, on which to set output properties and parameters before the first event.</summary>
    Transformer Transformer { get; }

    /// <summary>The URI of the document.</summary>
    string? SystemId { get; set; }

    /// <summary>Sets <see cref="SystemId"/>.</summary>
    void SetSystemId(string? systemId) => SystemId = systemId;

    /// <summary>Sets where the output goes. It must be called before the first event.</summary>
    void SetResult(Result result);
}

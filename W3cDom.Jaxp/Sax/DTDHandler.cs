namespace W3cDom.Jaxp;

/// <summary>Is told of notations and unparsed entities.</summary>
public interface DTDHandler
{
    /// <summary>A notation is declared.</summary>
    void NotationDecl(string name, string? publicId, string? systemId);

    /// <summary>An unparsed entity is declared.</summary>
    void UnparsedEntityDecl(string name, string? publicId, string systemId, string notationName);
}

namespace W3cDom.Jaxp;

/// <summary>Is told of comments, and of the bounds of the doctype, entities and CDATA sections.</summary>
public interface LexicalHandler
{
    /// <summary>The doctype starts.</summary>
    void StartDTD(string name, string? publicId, string? systemId);

    /// <summary>The doctype ends.</summary>
    void EndDTD();

    /// <summary>The content of an entity starts.</summary>
    void StartEntity(string name);

    /// <summary>The content of an entity ends.</summary>
    void EndEntity(string name);

    /// <summary>A CDATA section starts.</summary>
    void StartCDATA();

    /// <summary>A CDATA section ends.</summary>
    void EndCDATA();

    /// <summary>A comment.</summary>
    void Comment(char[] ch, int start, int length);
}

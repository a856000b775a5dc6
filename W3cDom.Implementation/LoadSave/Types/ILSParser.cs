using W3cDom.Level3;

namespace W3cDom.LoadSave;

/// <summary>Reads XML into a new document, or into a place in a tree.</summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-3-LS/load-save.html#LS-LSParser"/>
public interface ILSParser
{
    /// <summary>The parameters of this parser. A document that it makes does not take them over.</summary>
    IDOMConfiguration DomConfig { get; }

    /// <summary>Decides which nodes are kept, and may change them. Null keeps all.</summary>
    ILSParserFilter? Filter { get; set; }

    /// <summary>Whether the parser was made in the asynchronous mode.</summary>
    bool Async { get; }

    /// <summary>Whether it is reading, as it is while it calls a filter, a resolver or an error handler.</summary>
    bool Busy { get; }

    /// <summary>Reads a document.</summary>
    /// <exception cref="DOMException">INVALID_STATE_ERR: the parser is busy.</exception>
    /// <exception cref="LSException">PARSE_ERR: there is no document to give. The error handler has been told why.</exception>
    IDocument Parse(ILSInput input);

    /// <summary>Reads the document at a <c>file:</c> URI or a path.</summary>
    /// <inheritdoc cref="Parse" path="/exception"/>
    IDocument ParseURI(string uri);

    /// <summary>Reads content, with the namespaces and entities of a place in a tree, and puts it there.</summary>
    /// <returns>The first node that was put in, or null if there is none.</returns>
    /// <exception cref="DOMException">
    /// HIERARCHY_REQUEST_ERR: the content cannot stand there. NO_MODIFICATION_ALLOWED_ERR: the place is read-only.
    /// NOT_SUPPORTED_ERR: the action is unknown, or the node is of another implementation. INVALID_STATE_ERR: the parser is busy.
    /// </exception>
    /// <exception cref="LSException">PARSE_ERR: the content cannot be read. The tree is as it was.</exception>
    INode? ParseWithContext(ILSInput input, INode contextArg, ActionType action);

    /// <summary>Ends the reading that is under way, which then throws PARSE_ERR. Does nothing if the parser is not busy.</summary>
    void Abort();
}

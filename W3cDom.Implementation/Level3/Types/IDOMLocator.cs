namespace W3cDom.Level3;

/// <summary>The place of an error. Lines and columns are known for nodes parsed with <see cref="ParseOptions.KeepPositions"/>.</summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-3-Core/core.html#Interfaces-DOMLocator"/>
public interface IDOMLocator
{
    /// <summary>The line, from 1; -1 if it is not known.</summary>
    int LineNumber { get; }

    /// <summary>The column, from 1; -1 if it is not known.</summary>
    int ColumnNumber { get; }

    /// <summary>The offset in bytes; -1 in this library, whose nodes keep none.</summary>
    int ByteOffset { get; }

    /// <summary>The offset in UTF-16 code units; -1 in this library, whose nodes keep none.</summary>
    int Utf16Offset { get; }

    /// <summary>The node at fault.</summary>
    INode? RelatedNode { get; }

    /// <summary>The URI of the document, if the line is known.</summary>
    string? Uri { get; }
}

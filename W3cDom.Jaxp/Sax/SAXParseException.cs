namespace W3cDom.Jaxp;

/// <summary>An error or a warning at a place in a document.</summary>
public class SAXParseException : SAXException
{
    /// <summary>Makes one at the present place of a locator.</summary>
    public SAXParseException(string? message, Locator? locator, Exception? cause = null)
        : this(message, locator?.PublicId, locator?.SystemId, locator?.LineNumber ?? -1, locator?.ColumnNumber ?? -1, cause)
    {
    }

    /// <summary>Makes one at a given place.</summary>
    public SAXParseException(string? message, string? publicId, string? systemId, int lineNumber, int columnNumber, Exception? cause = null)
        : base(message, cause)
    {
        PublicId = publicId;
        SystemId = systemId;
        LineNumber = lineNumber;
        ColumnNumber = columnNumber;
    }

    /// <summary>The public identifier of the file, if it has one.</summary>
    public string? PublicId { get; }

    /// <summary>The URI of the file, if it has one.</summary>
    public string? SystemId { get; }

    /// <summary>The line, from 1; or -1.</summary>
    public int LineNumber { get; }

    /// <summary>The column, from 1; or -1.</summary>
    public int ColumnNumber { get; }

    /// <summary>The place, and then what any exception gives.</summary>
    public override string ToString() =>
        FormattableString.Invariant($"{SystemId ?? "line"}:{LineNumber}:{ColumnNumber}: {base.ToString()}");
}

namespace W3cDom.XPath;

/// <summary>What an expression gave. A member that does not fit <see cref="ResultType"/> raises TYPE_ERR.</summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-3-XPath/xpath.html#XPathResult"/>
public interface IXPathResult
{
    /// <summary>The form of this result. It is never <see cref="XPathResultType.Any"/>.</summary>
    XPathResultType ResultType { get; }

    /// <summary>The value of a number.</summary>
    double NumberValue { get; }

    /// <summary>The value of a string.</summary>
    string StringValue { get; }

    /// <summary>The value of a boolean.</summary>
    bool BooleanValue { get; }

    /// <summary>The one node; null if none was found.</summary>
    INode? SingleNodeValue { get; }

    /// <summary>Whether this is an iterator whose document has changed since.</summary>
    bool InvalidIteratorState { get; }

    /// <summary>How many nodes a snapshot has.</summary>
    int SnapshotLength { get; }

    /// <summary>An iterator's next node; null after the last.</summary>
    /// <exception cref="DOMException">INVALID_STATE_ERR: the document has changed.</exception>
    INode? IterateNext();

    /// <summary>A node of a snapshot; null if the index is out of range.</summary>
    INode? SnapshotItem(int index);
}

namespace W3cDom.XPath;

/// <summary>The forms in which a result can be asked for.</summary>
public enum XPathResultType
{
    /// <summary>Whatever the expression gives. Nodes come as <see cref="UnorderedNodeIterator"/>.</summary>
    Any = 0,

    /// <summary>As by XPath's <c>number()</c>.</summary>
    Number = 1,

    /// <summary>As by XPath's <c>string()</c>.</summary>
    String = 2,

    /// <summary>As by XPath's <c>boolean()</c>.</summary>
    Boolean = 3,

    /// <summary>Nodes one by one, until the document changes.</summary>
    UnorderedNodeIterator = 4,

    /// <summary>The same, with document order promised.</summary>
    OrderedNodeIterator = 5,

    /// <summary>Nodes by index, whatever happens to the document.</summary>
    UnorderedNodeSnapshot = 6,

    /// <summary>The same, with document order promised.</summary>
    OrderedNodeSnapshot = 7,

    /// <summary>One of the nodes, or null.</summary>
    AnyUnorderedNode = 8,

    /// <summary>The first node in document order, or null.</summary>
    FirstOrderedNode = 9,
}

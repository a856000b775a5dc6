namespace W3cDom.Jaxp;

/// <summary>A tree as a result.</summary>
public class DOMResult : Result
{
    /// <summary>The name by which a factory says that it takes this class.</summary>
    public const string FEATURE = "http://javax.xml.transform.dom.DOMResult/feature";

    /// <summary>Asks for a new document.</summary>
    public DOMResult()
    {
    }

    /// <summary>Appends to a node.</summary>
    public DOMResult(INode? node, string? systemId = null)
    {
        Node = node;
        SystemId = systemId;
    }

    /// <summary>Inserts into a node, before one of its children.</summary>
    public DOMResult(INode node, INode? nextSibling, string? systemId = null)
        : this(node, systemId)
    {
        NextSibling = nextSibling is null || nextSibling.ParentNode == node
            ? nextSibling
            : throw new ArgumentException("The next sibling must be a child of the node.", nameof(nextSibling));
    }

    /// <summary>The node that gets the output.</summary>
    public INode? Node { get; set; }

    /// <summary>The child before which the output goes; null for the end.</summary>
    public INode? NextSibling { get; set; }

    /// <summary>The URI, against which relative ones are resolved.</summary>
    public string? SystemId { get; set; }

    /// <summary>Sets <see cref="Node"/>.</summary>
    public void SetNode(INode? node) => Node = node;

    /// <summary>Sets <see cref="NextSibling"/>.</summary>
    public void SetNextSibling(INode? nextSibling) => NextSibling = nextSibling;

    /// <summary>Sets <see cref="SystemId"/>.</summary>
    public void SetSystemId(string? systemId) => SystemId = systemId;
}

namespace W3cDom.Jaxp;

/// <summary>A tree as a source.</summary>
public class DOMSource : Source
{
    /// <summary>The name by which a factory says that it takes this class.</summary>
    public const string FEATURE = "http://javax.xml.transform.dom.DOMSource/feature";

    /// <summary>Makes an empty one.</summary>
    public DOMSource()
    {
    }

    /// <summary>Takes a node.</summary>
    public DOMSource(INode? node, string? systemId = null)
    {
        Node = node;
        SystemId = systemId;
    }

    /// <summary>The node; null for an empty document.</summary>
    public INode? Node { get; set; }

    /// <summary>The URI, against which relative ones are resolved.</summary>
    public string? SystemId { get; set; }

    /// <summary>Sets <see cref="Node"/>.</summary>
    public void SetNode(INode? node) => Node = node;

    /// <summary>Sets <see cref="SystemId"/>.</summary>
    public void SetSystemId(string? systemId) => SystemId = systemId;
}

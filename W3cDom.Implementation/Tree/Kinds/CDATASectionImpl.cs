namespace W3cDom.Tree;

/// <summary>A CDATA section.</summary>
internal sealed class CDATASectionImpl(NodeImpl container, object data) : TextImpl(NodeType.CDATASection, container, data), ICDATASection
{
    public override string NodeName => "#cdata-section";

    internal override NodeImpl CopyAlone(DocumentImpl owner) => new CDATASectionImpl(owner, Data);
}

namespace W3cDom.Tree;

/// <summary>A text node that is not a CDATA section.</summary>
internal sealed class PlainTextImpl(NodeImpl container, object data) : TextImpl(NodeType.Text, container, data)
{
    public override string NodeName => "#text";

    internal override NodeImpl CopyAlone(DocumentImpl owner) => new PlainTextImpl(owner, Data);

    private protected override void OnDataSet()
    {
        Set(NodeFlags.MayHoldReferences, EntityParsing.AppliesTo(Document, Data));
        if (Has(NodeFlags.MayHoldReferences) && Parent is not null)
        {
            EntityParsing.SplitAtReferences(this);
        }
    }
}

namespace W3cDom.Tree;

// The one member of a node that needs the serializer, which the tree otherwise knows nothing of.
internal abstract partial class NodeImpl
{
    public sealed override string ToString() => DOMSerializer.ToXml(this);
}

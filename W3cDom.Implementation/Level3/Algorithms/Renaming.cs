using W3cDom.Syntax;
using W3cDom.Tree;

namespace W3cDom.Level3;

/// <summary><c>RenameNode</c>. The node always keeps its identity.</summary>
internal static class Renaming
{
    public static NodeImpl Rename(DocumentImpl document, INode n, string? namespaceURI, string qualifiedName)
    {
        NodeImpl node = document.RequireSameDocument(n);
        if (node is not NamedNodeImpl)
        {
            throw document.Error(
                DOMExceptionCode.NotSupported,
                $"{node.Describe()} cannot be renamed: only elements and attributes can. Replace it with a new node.");
        }

        NodeName name = document.Names.Level2(node, namespaceURI, qualifiedName);
        node.RequireWritable();
        if (node is ElementImpl element)
        {
            RenameElement(element, name);
        }
        else
        {
            RenameAttribute((AttrImpl)node, name);
        }

        UserData.Notify(UserDataOperation.Renamed, node, null);
        return node;
    }

    private static void RenameElement(ElementImpl element, NodeName name)
    {
        using ChangeChannel.Hold hold = element.HoldProgram();
        DefaultAttributes.Remove(element);
        element.Rename(name);
        element.Document.CompleteNewElement(element);
    }

    // Taking it off and putting it back restores a default of the old name, and replaces an attribute of the new one.
    private static void RenameAttribute(AttrImpl attribute, NodeName name)
    {
        using ChangeChannel.Hold hold = attribute.HoldProgram();
        ElementImpl? owner = attribute.Owner;
        bool wasMarked = attribute.Has(NodeFlags.MarkedAsId);
        owner?.RemoveAttributeNode(attribute);
        attribute.Rename(name);
        owner?.SetAttributeNodeNS(attribute);
        if (wasMarked)
        {
            attribute.MarkAsId(true);
        }
    }
}

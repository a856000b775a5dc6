using W3cDom.Tree;

namespace W3cDom.Level3;

/// <summary><c>IsEqualNode</c>. It reads through the interfaces, so either node may belong to any implementation.</summary>
internal static class NodeEquality
{
    public static bool AreEqual(INode first, INode? second)
    {
        var waiting = new Stack<(INode?, INode?)>([(first, second)]);
        for (bool isTop = true; waiting.TryPop(out (INode? A, INode? B) pair); isTop = false)
        {
            if (pair.A == pair.B)
            {
                continue;
            }

            if (pair is not ({ } a, { } b) || !AreEqualAlone(a, b))
            {
                return false;
            }

            if (!isTop)
            {
                waiting.Push((a.NextSibling, b.NextSibling));
            }

            // The values of two plain attributes have said all that their children could.
            if (pair is not (AttrImpl { HasMadeChildren: false }, AttrImpl { HasMadeChildren: false }))
            {
                waiting.Push((a.FirstChild, b.FirstChild));
            }
        }

        return true;
    }

    private static bool AreEqualAlone(INode a, INode b) =>
        (a.NodeType, a.NodeName, a.NodeValue) == (b.NodeType, b.NodeName, b.NodeValue)
        && (a.NamespaceURI, a.Prefix, a.LocalName) == (b.NamespaceURI, b.Prefix, b.LocalName)
        && (a, b) switch
        {
            (IElement, IElement) => AreEqual(a.Attributes!, b.Attributes!),
            (IDocumentType x, IDocumentType y) => (x.PublicId, x.SystemId, x.InternalSubset) == (y.PublicId, y.SystemId, y.InternalSubset)
                && AreEqual(x.Entities, y.Entities)
                && AreEqual(x.Notations, y.Notations),
            _ => true,
        };

    // Maps nest at most two deep: the attributes of an element in an entity.
    private static bool AreEqual(INamedNodeMap a, INamedNodeMap b) => a.Length == b.Length
        && a.All(
            node => AreEqual(node, node.LocalName is null ? b.GetNamedItem(node.NodeName) : b.GetNamedItemNS(node.NamespaceURI, node.LocalName)));
}

using System.Xml;
using W3cDom.Tree;

namespace W3cDom.Interop;

/// <summary>Document order for a sort, which compares often. A comparison walks neither all the siblings nor all the ancestors.</summary>
internal sealed class NodeOrder(DocumentImpl document)
{
    private readonly AncestorMemo<Lineage?> lineages = new(document, null, (parent, node) => new Lineage(node, parent));

    /// <summary>Where one node is, seen from another that is not the same.</summary>
    public XmlNodeOrder Compare(NodeImpl first, NodeImpl second)
    {
        if (first.ParentOrOwner is { } parent && parent == second.ParentOrOwner)
        {
            return CompareSiblings(first, second);
        }

        if (first.Document != second.Document)
        {
            return XmlNodeOrder.Unknown;
        }

        (Lineage x, Lineage y) = (lineages.At(first)!, lineages.At(second)!);
        (Lineage aboveX, Lineage aboveY) = Lineage.Fork(x.At(y.Depth), y.At(x.Depth));
        return aboveX.Node == aboveY.Node ? (x.Depth < y.Depth ? XmlNodeOrder.Before : XmlNodeOrder.After)
            : aboveX.Parent is null ? XmlNodeOrder.Unknown
            : CompareSiblings(aboveX.Node, aboveY.Node);
    }

    private static XmlNodeOrder CompareSiblings(NodeImpl first, NodeImpl second) =>
        TreeOrder.IsEarlierSibling(first, second) ? XmlNodeOrder.Before : XmlNodeOrder.After;
}

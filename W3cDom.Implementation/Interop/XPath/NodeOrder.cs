using System.Xml;
using W3cDom.Tree;

namespace W3cDom.Interop;

/// <summary>Document order for a sort, which compares often. A comparison walks neither all the siblings nor all the ancestors.</summary>
internal sealed class NodeOrder(DocumentImpl document)
{
    private readonly AncestorMemo<Lineage?> lineages = new(document, null, (parent, node) => new Lineage(node, parent));

    // Only hints: each is checked against the tree before it is used, so edits do no harm.
    private readonly Dictionary<NodeImpl, int> indexes = [];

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

    private XmlNodeOrder CompareSiblings(NodeImpl first, NodeImpl second)
    {
        bool before = first is AttrImpl != second is AttrImpl ? first is AttrImpl : IsBeforeIfNear(first, second) ?? IndexOf(first) < IndexOf(second);
        return before ? XmlNodeOrder.Before : XmlNodeOrder.After;
    }

    // Null if the two are near neither each other nor the end.
    private static bool? IsBeforeIfNear(NodeImpl first, NodeImpl second)
    {
        NodeImpl? afterFirst = first;
        NodeImpl? afterSecond = second;
        for (int i = 0; i < SiblingIndex.Short; i++)
        {
            (afterFirst, afterSecond) = (afterFirst.Next, afterSecond.Next);
            if (afterFirst == second || afterSecond is null)
            {
                return true;
            }

            if (afterSecond == first || afterFirst is null)
            {
                return false;
            }
        }

        return null;
    }

    private int IndexOf(NodeImpl node)
    {
        NodeImpl parent = node.ParentOrOwner!;
        IReadOnlyList<INode> siblings = node is AttrImpl ? parent.Attributes! : parent.ChildNodes;
        if (indexes.TryGetValue(node, out int index) && index < siblings.Count && siblings[index] == node)
        {
            return index;
        }

        index = 0;
        for (var sibling = (NodeImpl?)siblings[0]; sibling is not null; sibling = sibling.Next)
        {
            indexes[sibling] = index++;
        }

        return indexes[node];
    }
}

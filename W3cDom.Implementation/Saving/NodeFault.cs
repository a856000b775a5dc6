using System.Globalization;
using W3cDom.Syntax;
using W3cDom.Tree;

namespace W3cDom.Saving;

/// <summary>Adds to the writer's refusal what only the tree knows: the node, and where it stands.</summary>
internal static class NodeFault
{
    private const int MaxSteps = 12;

    public static XmlWriteException Blame(NodeImpl node, XmlWriteException refusal)
    {
        bool isElement = node is ElementImpl;
        string path = PathOf(isElement ? node : node.ParentOrOwner);
        string place = path.Length == 0 ? string.Empty : $" {(isElement ? "at" : "in")} {path}";
        return XmlWriteException.For(refusal.Code, node.Describe() + place, refusal.Reason!, refusal.CodePoint, node, refusal.Advice);
    }

    private static string PathOf(NodeImpl? node)
    {
        var steps = new Stack<string>();
        for (; node is not null && steps.Count < MaxSteps; node = node.Parent)
        {
            if (node is ElementImpl)
            {
                int index = 1;
                for (NodeImpl? sibling = node.Previous; sibling is not null; sibling = sibling.Previous)
                {
                    index += sibling is ElementImpl && sibling.NodeName == node.NodeName ? 1 : 0;
                }

                steps.Push(
                    $"/{Display.Text(node.NodeName)}{(index > 1 ? string.Create(CultureInfo.InvariantCulture, $"[{index}]") : null)}");
            }
        }

        return (node is ElementImpl ? "…" : null) + string.Concat(steps);
    }
}

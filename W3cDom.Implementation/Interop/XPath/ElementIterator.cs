using System.Xml.XPath;
using W3cDom.Tree;

namespace W3cDom.Interop;

/// <summary>
/// The child or descendant elements of a node, which most steps ask for. .NET's own iterators would stop at each text as well, to learn
/// that it is no element.
/// </summary>
/// <param name="localName">Empty for any.</param>
/// <param name="namespaceURI">Null for any.</param>
internal sealed class ElementIterator(
    NodeNavigator navigator, NodeImpl root, bool descends, bool matchesSelf, string localName, string? namespaceURI)
    : XPathNodeIterator
{
    private NodeImpl? visited;
    private bool hasEnded;
    private int position;

    public override XPathNavigator Current => navigator;

    public override int CurrentPosition => position;

    public override XPathNodeIterator Clone() =>
        new ElementIterator((NodeNavigator)navigator.Clone(), root, descends, matchesSelf, localName, namespaceURI)
        {
            visited = visited,
            hasEnded = hasEnded,
            position = position,
        };

    public override bool MoveNext()
    {
        NodeImpl? node = hasEnded ? null : visited is not null ? After(visited) : matchesSelf ? root : root.First;
        for (; node is not null; node = After(node))
        {
            if (node is ElementImpl element && navigator.MoveToIfNamed(element, localName, namespaceURI))
            {
                visited = node;
                position++;
                return true;
            }
        }

        hasEnded = true;
        return false;
    }

    // The content of a reference stands in its place, so it counts among the children.
    private NodeImpl? After(NodeImpl node) => descends || node is EntityReferenceImpl ? node.Following(root) : node.FollowingSubtree(root);
}

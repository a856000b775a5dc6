using W3cDom.Extensions;
using W3cDom.Interop;
using W3cDom.Tree;

namespace W3cDom;

/// <summary>Searches whose results need no cast, and lists of one's own nodes.</summary>
public static class NodeListExtensions
{
    extension(INode node)
    {
        /// <summary>The elements under this node that have this tag name, as a live list. "*" matches any.</summary>
        public IElementCollection ElementsByTagName(string name) => Search(Own.Node(node), NameTest.ByTagName(name));

        /// <summary>The elements under this node that have this namespace and local name, as a live list. "*" matches any.</summary>
        public IElementCollection ElementsByTagNameNS(string? namespaceURI, string localName) =>
            Search(Own.Node(node), NameTest.ByNamespace(namespaceURI, localName));
    }

    /// <summary>These nodes, of any documents, as a list that does not change.</summary>
    /// <exception cref="ArgumentNullException">One of them is null.</exception>
    public static INodeList ToNodeList<TNode>(this IEnumerable<TNode> nodes)
        where TNode : INode
    {
        ArgumentNullException.ThrowIfNull(nodes);
        INode[] all = [.. nodes];
        return Array.Exists(all, item => item is null)
            ? throw new ArgumentNullException(nameof(nodes), "One of the nodes is null.")
            : new SelectedNodes(all);
    }

    private static ElementView Search(NodeImpl root, NameTest test) => new(new ElementList(root, test));
}

using W3cDom.Extensions;
using W3cDom.Traversal;
using W3cDom.Tree;

namespace W3cDom;

/// <summary>Finds elements among the other nodes, as a browser does, and gives a node's relatives to LINQ.</summary>
public static class NavigationExtensions
{
    extension(INode node)
    {
        /// <summary>The children that are elements, as a live list.</summary>
        public IElementCollection Children => new ChildElementList(Own.Node(node));

        /// <summary>How many of the children are elements.</summary>
        public int ChildElementCount => node.Children.Length;

        /// <summary>The first child that is an element.</summary>
        public IElement? FirstElementChild => ElementSiblings.AtOrAfter(Own.Node(node).First);

        /// <summary>The last child that is an element.</summary>
        public IElement? LastElementChild => ElementSiblings.AtOrBefore(Own.Node(node).Last);

        /// <summary>The nearest later sibling that is an element.</summary>
        public IElement? NextElementSibling => ElementSiblings.AtOrAfter((NodeImpl?)Own.Node(node).NextSibling);

        /// <summary>The nearest earlier sibling that is an element.</summary>
        public IElement? PreviousElementSibling => ElementSiblings.AtOrBefore((NodeImpl?)Own.Node(node).PreviousSibling);

        /// <summary>The parent, if that is an element.</summary>
        public IElement? ParentElement => Own.Node(node).Parent as IElement;

        /// <summary>Whether <paramref name="other"/> is this node or one of its descendants. An attribute is nobody's descendant.</summary>
        public bool Contains(INode? other) => Own.Node(node) is var own && other is NodeImpl candidate && own.Contains(candidate);

        /// <summary>The parent, its parent and so on, up to the document. For an attribute they start with its element.</summary>
        public IEnumerable<INode> Ancestors() => Above(Own.Node(node));

        /// <summary>All nodes under this one, in document order. They are found as the loop goes, and it may remove any of them.</summary>
        public IEnumerable<INode> Descendants() => Below<INode>(Own.Node(node), WhatToShow.All);

        /// <summary>
        /// All elements under this node, in document order. They are found as the loop goes, and it may remove any of them.
        /// </summary>
        public IEnumerable<IElement> DescendantElements() => Below<IElement>(Own.Node(node), WhatToShow.Element);

        /// <summary>The first child element with this tag name. "*" matches any.</summary>
        public IElement? FirstChildElement(string name) => Matching(Own.Node(node), NameTest.ByTagName(name)).FirstOrDefault();

        /// <summary>The first child element with this namespace and local name. "*" matches any.</summary>
        public IElement? FirstChildElementNS(string? namespaceURI, string localName) =>
            Matching(Own.Node(node), NameTest.ByNamespace(namespaceURI, localName)).FirstOrDefault();

        /// <summary>The child elements that have this tag name now. "*" matches any.</summary>
        public IReadOnlyList<IElement> ChildElements(string name) => [.. Matching(Own.Node(node), NameTest.ByTagName(name))];

        /// <summary>The child elements that have this namespace and local name now. "*" matches any.</summary>
        public IReadOnlyList<IElement> ChildElementsNS(string? namespaceURI, string localName) =>
            [.. Matching(Own.Node(node), NameTest.ByNamespace(namespaceURI, localName))];

        /// <summary>How many nodes the subtree has: this one and its descendants, without attributes.</summary>
        public int CountNodes() => 1 + node.Descendants().Count();
    }

    private static IEnumerable<INode> Above(NodeImpl node)
    {
        for (NodeImpl? above = node.ParentOrOwner; above is not null; above = above.ParentOrOwner)
        {
            yield return above;
        }
    }

    private static IEnumerable<T> Below<T>(NodeImpl root, WhatToShow types)
    {
        INodeIterator iterator = root.Document.CreateNodeIterator(root, types);
        try
        {
            while (iterator.NextNode() is { } node)
            {
                if (node != root)
                {
                    yield return (T)node;
                }
            }
        }
        finally
        {
            iterator.Detach();
        }
    }

    private static IEnumerable<IElement> Matching(NodeImpl parent, NameTest test)
    {
        for (NodeImpl? child = parent.First; child is not null; child = child.Next)
        {
            if (child is ElementImpl element && test.Matches(element.QName))
            {
                yield return element;
            }
        }
    }
}

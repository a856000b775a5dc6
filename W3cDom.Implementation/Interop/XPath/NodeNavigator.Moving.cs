using System.Xml;
using System.Xml.XPath;
using W3cDom.Tree;

namespace W3cDom.Interop;

// The moves. One that fails leaves the navigator where it was.
internal sealed partial class NodeNavigator
{
    private bool IsInContent => onNamespace is null && node is not AttrImpl;

    public override bool MoveToFirstChild() => IsInContent && Go(XPathModel.FirstChild(node));

    public override bool MoveToNext() => IsInContent && Go(XPathModel.Next(node));

    public override bool MoveToPrevious() => IsInContent && Go(XPathModel.Previous(node));

    public override bool MoveToParent() => Go(onNamespace is null ? Expanded.Parent(node) : node);

    public override bool MoveToFirstAttribute() => GoToAttribute(CurrentElement?.FirstAttribute);

    public override bool MoveToNextAttribute() => GoToAttribute((node as AttrImpl)?.NextAttribute);

    public override bool MoveToFirstNamespace(XPathNamespaceScope namespaceScope) =>
        CurrentElement is not null && GoToNamespace(Scope, null, namespaceScope);

    public override bool MoveToNextNamespace(XPathNamespaceScope namespaceScope) =>
        onNamespace is var (scope, binding) && GoToNamespace(scope, binding, namespaceScope);

    public override XPathNodeIterator SelectChildren(XPathNodeType type) =>
        type == XPathNodeType.Element && IsInContent ? Elements(descends: false, false, string.Empty, null) : base.SelectChildren(type);

    public override XPathNodeIterator SelectChildren(string name, string namespaceURI) => IsInContent && name is not null
        && namespaceURI is not null
        ? Elements(descends: false, false, name, namespaceURI)
        : base.SelectChildren(name!, namespaceURI!);

    public override XPathNodeIterator SelectDescendants(XPathNodeType type, bool matchSelf) => type == XPathNodeType.Element && IsInContent
        ? Elements(descends: true, matchSelf, string.Empty, null)
        : base.SelectDescendants(type, matchSelf);

    public override XPathNodeIterator SelectDescendants(string name, string namespaceURI, bool matchSelf) =>
        IsInContent && name is not null && namespaceURI is not null
            ? Elements(descends: true, matchSelf, name, namespaceURI)
            : base.SelectDescendants(name!, namespaceURI!, matchSelf);

    public override bool MoveTo(XPathNavigator other)
    {
        if (other is not NodeNavigator that || that.node.Document != node.Document)
        {
            return false;
        }

        // Each keeps its own name table, as names that it has given out must stay atomized.
        (node, onNamespace) = (that.node, that.onNamespace);
        return true;
    }

    public override bool MoveToId(string id)
    {
        NodeImpl root = node;
        while (root.ParentOrOwner is { } above)
        {
            root = above;
        }

        return Go(root is DocumentImpl document ? (NodeImpl?)document.GetElementById(id) : FindInDetachedTree(root, id));
    }

    private static NodeImpl? FindInDetachedTree(NodeImpl root, string id)
    {
        for (NodeImpl? candidate = root; candidate is not null; candidate = candidate.Following(root))
        {
            for (AttrImpl? attribute = (candidate as ElementImpl)?.FirstAttribute; attribute is not null; attribute = attribute.NextAttribute)
            {
                if (attribute.IsId && attribute.Value.AsSpan().Trim(' ').SequenceEqual(id))
                {
                    return candidate;
                }
            }
        }

        return null;
    }

    private ElementIterator Elements(bool descends, bool matchesSelf, string localName, string? namespaceURI) =>
        new(new NodeNavigator(shared, node), node, descends, matchesSelf, localName, namespaceURI);

    private bool Go(NodeImpl? target)
    {
        if (target is not null)
        {
            (node, onNamespace) = (target, null);
        }

        return target is not null;
    }

    private bool GoToAttribute(AttrImpl? attribute)
    {
        while (attribute is not null && DeclaredPrefix(attribute) is not null)
        {
            attribute = attribute.NextAttribute;
        }

        return Go(attribute);
    }

    private bool GoToNamespace(ElementScope scope, Binding? previous, XPathNamespaceScope kind)
    {
        XmlNamespaceScope wanted = kind switch
        {
            XPathNamespaceScope.All => XmlNamespaceScope.All,
            XPathNamespaceScope.Local => XmlNamespaceScope.Local,
            _ => XmlNamespaceScope.ExcludeXml,
        };
        Binding? next = scope.NextBinding(previous, wanted);
        onNamespace = next is null ? onNamespace : new NamespacePlace(scope, next);
        return next is not null;
    }
}

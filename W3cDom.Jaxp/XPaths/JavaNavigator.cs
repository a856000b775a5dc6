using System.Xml;
using System.Xml.XPath;
using W3cDom.Interop;

namespace W3cDom.Jaxp;

/// <summary>
/// The library's navigator, with the JDK's view of names. A Level 1 name is in no namespace, and its local name is what follows
/// its colon. A declaration is never an attribute. Attributes are sorted by name.
/// </summary>
internal sealed class JavaNavigator : XPathNavigator
{
    // Null when the expression is evaluated without a context node.
    private XPathNavigator? inner;

    // On an attribute or a namespace node, inner is on the element, and this is the node among its kind.
    private Place? place;

    private JavaNavigator(XPathNavigator? inner, Place? place) => (this.inner, this.place) = (inner, place);

    public override XmlNameTable NameTable => inner?.NameTable ?? new NameTable();

    public override XPathNodeType NodeType =>
        place is not { } at ? Inner.NodeType : at.IsNamespace ? XPathNodeType.Namespace : XPathNodeType.Attribute;

    public override string Name => Current switch
    {
        IAttr declaration when place is { IsNamespace: true } => ResultName.DeclaredBy(declaration.Name)!,
        IElement or IAttr or IProcessingInstruction => Current.NodeName,
        _ => string.Empty,
    };

    public override string LocalName => ResultName.LocalNameOf(Name);

    public override string Prefix => ResultName.PrefixOf(Name);

    public override string NamespaceURI => place is { IsNamespace: true } ? string.Empty : Current.NamespaceURI ?? string.Empty;

    public override string Value => place?.Node.Value ?? Inner.Value;

    public override string BaseURI => Inner.BaseURI;

    public override string XmlLang => Inner.XmlLang;

    public override bool IsEmptyElement => place is null && Inner.IsEmptyElement;

    public override object UnderlyingObject => Current;

    private INode Current => place?.Node ?? (INode)Inner.UnderlyingObject!;

    private XPathNavigator Inner => inner ?? throw new XPathExpressionException("The expression needs a context node, and that is null.");

    // An element comes first, then its namespace nodes, then its attributes.
    private (int Kind, int Index) Rank => place is { } at ? (at.IsNamespace ? 1 : 2, at.Index) : default;

    public static JavaNavigator On(INode? node)
    {
        if (node is not IAttr { OwnerElement: { } owner } attribute)
        {
            return new JavaNavigator(node?.CreateNavigator(), null);
        }

        bool isNamespace = IsDeclaration(attribute);
        IAttr[] kind = isNamespace ? NamespacesOf(owner) : AttributesOf(owner);
        int index = Array.IndexOf(kind, attribute);
        Place place = index < 0 ? new Place([attribute], 0, true) : new Place(kind, index, isNamespace);
        return new JavaNavigator(owner.CreateNavigator(), place);
    }

    public override XPathNavigator Clone() => new JavaNavigator(inner?.Clone(), place);

    public override bool IsSamePosition(XPathNavigator other) =>
        other is JavaNavigator that && Rank == that.Rank && Inner.IsSamePosition(that.Inner);

    public override XmlNodeOrder ComparePosition(XPathNavigator? nav)
    {
        if (nav is not JavaNavigator that)
        {
            return XmlNodeOrder.Unknown;
        }

        XmlNodeOrder order = Inner.ComparePosition(that.Inner);
        int ranks = Rank.CompareTo(that.Rank);
        return order != XmlNodeOrder.Same || ranks == 0 ? order : ranks < 0 ? XmlNodeOrder.Before : XmlNodeOrder.After;
    }

    public override bool MoveTo(XPathNavigator other)
    {
        if (other is not JavaNavigator that)
        {
            return false;
        }

        (inner, place) = (that.inner?.Clone(), that.place);
        return true;
    }

    public override bool MoveToFirstChild() => place is null && Inner.MoveToFirstChild();

    public override bool MoveToNext() => place is null && Inner.MoveToNext();

    public override bool MoveToPrevious() => place is null && Inner.MoveToPrevious();

    public override bool MoveToParent() => place is null ? Inner.MoveToParent() : LeavePlace();

    public override bool MoveToId(string id) => Inner.MoveToId(id) && LeavePlace();

    public override bool MoveToFirstAttribute() => Current is IElement element && Go(new Place(AttributesOf(element), 0, false));

    public override bool MoveToNextAttribute() => place is { IsNamespace: false } at && Go(at with { Index = at.Index + 1 });

    public override bool MoveToFirstNamespace(XPathNamespaceScope namespaceScope) =>
        Current is IElement element && Go(new Place(NamespacesOf(element), 0, true));

    public override bool MoveToNextNamespace(XPathNamespaceScope namespaceScope) =>
        place is { IsNamespace: true } at && Go(at with { Index = at.Index + 1 });

    private static bool IsDeclaration(IAttr attribute) => ResultName.DeclaredBy(attribute.Name) is not null;

    private static IAttr[] AttributesOf(IElement element) =>
        element.HasAttributes() ? [.. TreeFeeder.AttributesOf(element, sorted: true).Where(attribute => !IsDeclaration(attribute))] : [];

    private static IAttr[] NamespacesOf(IElement element)
    {
        IEnumerable<IAttr> declarations = element.Ancestors().OfType<IElement>().Prepend(element)
            .SelectMany(holder => TreeFeeder.AttributesOf(holder, sorted: true).Where(IsDeclaration));
        if (element.LocalName is not null)
        {
            IAttr xml = element.OwnerDocument!.CreateAttributeNS(XMLConstants.XMLNS_ATTRIBUTE_NS_URI, "xmlns:xml");
            xml.Value = XMLConstants.XML_NS_URI;
            declarations = declarations.Append(xml);
        }

        return [.. declarations.DistinctBy(declaration => declaration.Name).Where(declaration => declaration.Value.Length > 0)];
    }

    private bool Go(Place target)
    {
        bool exists = target.Index < target.Kind.Length;
        place = exists ? target : place;
        return exists;
    }

    private bool LeavePlace()
    {
        place = null;
        return true;
    }

    private readonly record struct Place(IAttr[] Kind, int Index, bool IsNamespace)
    {
        public IAttr Node => Kind[Index];
    }
}

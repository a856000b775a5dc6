using System.Xml;
using System.Xml.XPath;
using W3cDom.Syntax;
using W3cDom.Tree;

namespace W3cDom.Interop;

/// <summary>A read-only cursor on the tree, in XPath's data model. This part tells of the current node; the other moves.</summary>
internal sealed partial class NodeNavigator : XPathNavigator, IXmlLineInfo
{
    private readonly Shared shared;

    // On a namespace node: its element, and that element's scope with the binding.
    private NodeImpl node;
    private NamespacePlace? onNamespace;

    private NodeNavigator(Shared shared, NodeImpl node) => (this.shared, this.node) = (shared, node);

    public override XmlNameTable NameTable => shared.Names;

    public override XPathNodeType NodeType => node.NodeType switch
    {
        W3cDom.NodeType.Element => onNamespace is null ? XPathNodeType.Element : XPathNodeType.Namespace,
        W3cDom.NodeType.Attribute => XPathNodeType.Attribute,
        W3cDom.NodeType.Text or W3cDom.NodeType.CDATASection => TypeOfText((TextImpl)node),
        W3cDom.NodeType.Comment => XPathNodeType.Comment,
        W3cDom.NodeType.ProcessingInstruction => XPathNodeType.ProcessingInstruction,
        _ => XPathNodeType.Root,
    };

    public override string LocalName => shared.Atomize(Settled?.LocalName ?? FullName.LocalName);

    public override string NamespaceURI => shared.Atomize(Settled is { } named ? named.NamespaceURI ?? string.Empty : FullName.Uri);

    public override string Name => shared.Atomize(FullName.Text);

    public override string Prefix => shared.Atomize(FullName.Prefix);

    public override string Value =>
        Namespace?.Uri ?? (node is TextImpl text ? Expanded.JoinText(text, null, out _) : node.NodeValue ?? node.DescendantText());

    // In XSLT's model only elements and processing instructions have a base of their own.
    public override string BaseURI =>
        (node is ProcessingInstructionImpl ? BaseUris.OfEntityAround(node) : null) ?? Scope.EntityUri ?? node.Document.Uri ?? string.Empty;

    public override string XmlLang => Scope.Language;

    public override bool IsEmptyElement => CurrentElement is { } element && XPathModel.FirstChild(element) is null;

    /// <summary>The DOM node. For a namespace node it is the declaration, or a read-only stand-in if the tree has none.</summary>
    public override object UnderlyingObject => Namespace is { } binding ? binding.Source ?? StandIn(binding) : node;

    /// <summary>The DOM node; on a namespace node, its element.</summary>
    public NodeImpl Node => node;

    public int LineNumber => SystemXml.PlaceOf(node).Line;

    public int LinePosition => SystemXml.PlaceOf(node).Column;

    private ElementScope Scope => shared.Scopes.At(node);

    private Binding? Namespace => onNamespace?.Binding;

    // The place of a namespace node among those of its element.
    private int? Rank => -Namespace?.Order;

    private ElementImpl? CurrentElement => onNamespace is null ? node as ElementImpl : null;

    // The current node, if its local name and namespace can be told without its scope.
    private NodeName? Settled
    {
        get
        {
            NodeName? name = node is ElementImpl element ? element.QName : (node as AttrImpl)?.QName;
            return onNamespace is null && name is not null && NamespaceFixUp.HasOwnNamespace(name) ? name : null;
        }
    }

    private XmlName FullName => node switch
    {
        _ when Namespace is { } binding => XmlName.Plain(binding.Prefix),
        NamedNodeImpl named => Scope.NameOf(named),
        ProcessingInstructionImpl => XmlName.Plain(node.NodeName),
        _ => XmlName.None,
    };

    /// <summary>A navigator on the XPath node that a DOM node is, or is a part of.</summary>
    /// <param name="atomizes">Whether its names must be those of its name table. XSLT relies on that, and XPath's engine does not.</param>
    public static NodeNavigator On(NodeImpl start, bool atomizes) => On(start, new Shared(start.Document, atomizes));

    /// <summary>Another navigator like this one, on any node.</summary>
    public NodeNavigator At(NodeImpl other) => other.Document == node.Document ? On(other, shared) : On(other, atomizes: false);

    /// <summary>Moves to an element if it has this name. An empty local name, and a null namespace, stand for any.</summary>
    public bool MoveToIfNamed(ElementImpl element, string localName, string? namespaceURI)
    {
        NodeName name = element.QName;
        bool isNamed = namespaceURI is null
            || (NamespaceFixUp.HasOwnNamespace(name) ? Is(name.LocalName!, name.NamespaceURI ?? string.Empty) : IsInScope());
        return isNamed && Go(element);

        bool Is(string ownName, string ownUri) => (localName.Length == 0 || ownName == localName) && ownUri == namespaceURI;

        bool IsInScope()
        {
            XmlName resolved = shared.Scopes.At(element).NameOf(element);
            return Is(resolved.LocalName, resolved.Uri);
        }
    }

    public bool HasLineInfo() => node.SourcePosition is not null;

    public override XPathNavigator Clone() => new NodeNavigator(shared, node) { onNamespace = onNamespace };

    public override string? LookupNamespace(string prefix) =>
        prefix is not null && Scope.LookupNamespace(prefix) is { } uri ? shared.Atomize(uri) : null;

    public override bool IsSamePosition(XPathNavigator other) =>
        other is NodeNavigator that && node == that.node && Rank == that.Rank;

    // An element's namespace nodes come right after it, so beside any other node they stand where it does.
    public override XmlNodeOrder ComparePosition(XPathNavigator? nav) =>
        nav is not NodeNavigator that ? XmlNodeOrder.Unknown
        : node != that.node ? shared.Order.Compare(node, that.node)
        : Nullable.Compare(Rank, that.Rank) switch { < 0 => XmlNodeOrder.Before, 0 => XmlNodeOrder.Same, _ => XmlNodeOrder.After };

    private static NodeNavigator On(NodeImpl start, Shared shared)
    {
        NodeImpl? seen = start switch
        {
            ElementImpl => start,
            TextImpl text => Expanded.Parent(text) as AttrImpl ?? (NodeImpl?)XPathModel.StartOfRun(text),
            DocumentTypeImpl or NotationImpl or EntityReferenceImpl { Parent: not null } => null,
            _ => start,
        };
        var navigator = new NodeNavigator(shared, seen ?? throw NotInModel(start));
        if (seen is AttrImpl { Owner: { } owner } attribute && navigator.DeclaredPrefix(attribute) is { } prefix)
        {
            navigator.node = owner;
            return navigator.MoveToNamespace(prefix) ? navigator : throw NotInModel(start);
        }

        return navigator;
    }

    private static DOMException NotInModel(NodeImpl node) =>
        node.Error(DOMExceptionCode.NotSupported, $"XPath has no node for {node.Describe()}. Start from an element or the document.");

    private static bool IsWhitespaceRun(TextImpl first)
    {
        TextImpl? text = first;
        while (text is not null && XmlChars.IsWhitespace(text.Data))
        {
            text = Expanded.Next(text) as TextImpl;
        }

        return text is null;
    }

    private XPathNodeType TypeOfText(TextImpl text) =>
        !IsWhitespaceRun(text) ? XPathNodeType.Text
        : Scope.Space == XmlSpace.Preserve ? XPathNodeType.SignificantWhitespace
        : XPathNodeType.Whitespace;

    private string? DeclaredPrefix(AttrImpl attribute) =>
        attribute.Name[0] != 'x' ? null : ElementScope.DeclaredPrefix(attribute, asWritten: !node.Document.IsNamespaceAware);

    private AttrImpl StandIn(Binding binding)
    {
        var declaration = new AttrImpl(
            node.Document, NodeName.InNamespace(XmlNamespaces.Xmlns, XmlNamespaces.DeclarationName(binding.Prefix)), binding.Uri);
        declaration.Set(NodeFlags.ReadOnly, true);
        return declaration;
    }

    private sealed record NamespacePlace(ElementScope Scope, Binding Binding);

    /// <summary>What a navigator and its clones have in common.</summary>
    private sealed class Shared(DocumentImpl document, bool atomizes)
    {
        public AncestorMemo<ElementScope> Scopes => field ??= ElementScope.In(document, asWritten: !document.IsNamespaceAware);

        public NameTable Names => field ??= SystemXml.NewNameTable();

        public NodeOrder Order => field ??= new NodeOrder(document);

        public string Atomize(string name) => atomizes ? Names.Add(name) : name;
    }
}

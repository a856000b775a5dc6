using System.Xml;
using W3cDom.Syntax;
using W3cDom.Tree;

namespace W3cDom.Interop;

/// <summary>
/// Reads a subtree as .NET's parser would read its XML: references are expanded, and adjacent texts are one.
/// This part walks the nodes; the others have the attributes and binary content.
/// </summary>
internal sealed partial class NodeReader(NodeImpl top) : XmlReader, IXmlNamespaceResolver, IXmlLineInfo
{
    private readonly NodeImpl top = top;
    private ElementScope scope = ElementScope.In(top.Document, asWritten: false).At(top.ParentOrOwner);
    private ReadState state = ReadState.Initial;
    private ReaderNode current = ReaderNode.None;
    private int depth;

    // The DOM node that was read last: of joined texts, the last one.
    private NodeImpl position = top;

    public override XmlNameTable NameTable { get; } = SystemXml.NewNameTable();

    public override ReadState ReadState => state;

    public override bool EOF => state == ReadState.EndOfFile;

    public override XmlNodeType NodeType => Shown.Type;

    public override string Name => NameTable.Add(Shown.Name.Text);

    public override string LocalName => NameTable.Add(Shown.Name.LocalName);

    public override string Prefix => NameTable.Add(Shown.Name.Prefix);

    public override string NamespaceURI => NameTable.Add(Shown.Name.Uri);

    public override string Value => Shown.Value;

    public override int Depth => depth + (attributeIndex < 0 ? 0 : 1) + (isOnValue ? 1 : 0);

    public override string BaseURI => OwnEntityUri ?? scope.EntityUri ?? top.Document.Uri ?? string.Empty;

    public override bool IsEmptyElement => NodeType == XmlNodeType.Element && !HasEndTag;

    public override bool IsDefault => Shown.Source is AttrImpl { Specified: false };

    public override XmlSpace XmlSpace => scope.Space;

    public override string XmlLang => scope.Language;

    public int LineNumber => Place.Line;

    public int LinePosition => Place.Column;

    private bool HasEndTag => position.First is not null || SystemXml.PlaceOfEnd(position) is not null;

    // Joined text may come from several entities, so it has its element's base.
    private string? OwnEntityUri => current.Source is { } node and not PlainTextImpl ? BaseUris.OfEntityAround(node) : null;

    private (int Line, int Column) Place => NodeType switch
    {
        XmlNodeType.EndElement when SystemXml.PlaceOfEnd(position) is { } end => end,
        XmlNodeType.XmlDeclaration when HasLineInfo() => (1, 1 + "<?".Length),
        _ => SystemXml.PlaceOf(Shown.Source),
    };

    // Consumers ask once, before the first node.
    public bool HasLineInfo() => top.Document.Positions is not null;

    public override bool Read()
    {
        if (state is not (ReadState.Initial or ReadState.Interactive))
        {
            return false;
        }

        ClearAttributes();
        do
        {
            Advance();
        }
        while (current is { Type: XmlNodeType.Text, Value: "" });
        return state == ReadState.Interactive;
    }

    public override Task<bool> ReadAsync() => Task.FromResult(Read());

    public override Task<string> GetValueAsync() => Task.FromResult(Value);

    public override void Close() => Stop(ReadState.Closed);

    public override void ResolveEntity() =>
        throw new InvalidOperationException("This reader expands entity references, so it is never on one.");

    public override string? LookupNamespace(string prefix) =>
        prefix is not null && scope.LookupNamespace(prefix) is { } uri ? NameTable.Add(uri) : null;

    public string? LookupPrefix(string namespaceName) => scope.LookupPrefix(namespaceName) is { } prefix ? NameTable.Add(prefix) : null;

    public IDictionary<string, string> GetNamespacesInScope(XmlNamespaceScope scope) => this.scope.Bindings(scope)
        .Where(binding => binding.Uri.Length > 0 || scope == XmlNamespaceScope.Local)
        .ToDictionary(binding => binding.Prefix, binding => binding.Uri);

    private void Advance()
    {
        if (state == ReadState.Initial && top is DocumentImpl { Declaration: { } declaration })
        {
            state = ReadState.Interactive;
            ShowDeclaration(declaration);
        }
        else if (state == ReadState.Initial || current.Type == XmlNodeType.XmlDeclaration)
        {
            state = ReadState.Interactive;
            Show(top is DocumentImpl or DocumentFragmentImpl or EntityReferenceImpl or EntityImpl ? Expanded.First(top) : top);
        }
        else if (current.Type == XmlNodeType.Element && HasEndTag)
        {
            depth++;
            ShowOrEnd(Expanded.First(position), position);
        }
        else
        {
            scope = position is ElementImpl ? scope.Outer! : scope;
            NodeImpl? next = position == top ? null : Expanded.Next(position, top);
            ShowOrEnd(next, next is null && depth > 0 ? Expanded.Parent(position) : null);
        }
    }

    // After an element's last child comes its end.
    private void ShowOrEnd(NodeImpl? node, NodeImpl? parent)
    {
        if (node is null && parent is ElementImpl element)
        {
            depth--;
            position = element;
            current = new(XmlNodeType.EndElement, scope.NameOf(element), string.Empty, element);
        }
        else
        {
            Show(node);
        }
    }

    private void Show(NodeImpl? node)
    {
        if (node is null or NotationImpl)
        {
            Stop(ReadState.EndOfFile);
            return;
        }

        position = node;
        current = node switch
        {
            ElementImpl element => EnterElement(element),
            AttrImpl attribute => AttributeNode(attribute),
            PlainTextImpl text => TextNode(text),
            CDATASectionImpl section => new(XmlNodeType.CDATA, XmlName.None, section.Data, node),
            CommentImpl comment => new(XmlNodeType.Comment, XmlName.None, comment.Data, node),
            DocumentTypeImpl doctype => DoctypeNode(doctype),
            _ => new(XmlNodeType.ProcessingInstruction, XmlName.Plain(node.NodeName), node.NodeValue!, node),
        };
    }

    private ReaderNode TextNode(PlainTextImpl first)
    {
        string text = first == top ? first.Data : Expanded.JoinText(first, top, out position);
        XmlNodeType type = text.Length == 0 || !XmlChars.IsWhitespace(text) ? XmlNodeType.Text
            : scope.Space == XmlSpace.Preserve ? XmlNodeType.SignificantWhitespace
            : XmlNodeType.Whitespace;
        return new(type, XmlName.None, text, first);
    }

    private void Stop(ReadState end)
    {
        ClearAttributes();
        (state, current, depth) = (end, ReaderNode.None, 0);
    }
}

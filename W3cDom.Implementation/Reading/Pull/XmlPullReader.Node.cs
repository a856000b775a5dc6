using System.Text;
using W3cDom.Reading;
using W3cDom.Syntax;

namespace W3cDom;

// The current node. Every span lasts until the reader moves.
public sealed partial class XmlPullReader
{
    private static readonly NodeName NoName = new(string.Empty);
    private static readonly NodeName TextName = new("#text");
    private static readonly NodeName CDataName = new("#cdata-section");
    private static readonly NodeName CommentName = new("#comment");
    private static readonly NodeName DeclarationName = new("xml");

    private string? valueString;
    private char[] valueChars = [];

    /// <summary>What the reader is on.</summary>
    public PullNodeType NodeType => attributeIndex >= 0 ? PullNodeType.Attribute
        : kind < TokenKind.Starved ? (PullNodeType)kind
        : PullNodeType.None;

    /// <summary>The name with its prefix, as <see cref="INode.NodeName"/> gives it. Each name is made into a string only once.</summary>
    public string Name => CurrentName.Text;

    /// <summary>The name without its prefix; null where <see cref="INode.LocalName"/> is.</summary>
    public string? LocalName => CurrentName.LocalName;

    /// <summary>The prefix; null for none.</summary>
    public string? Prefix => CurrentName.Prefix;

    /// <summary>The namespace; null for none.</summary>
    public string? NamespaceURI => CurrentName.NamespaceURI;

    /// <summary>The text, data or attribute value, with references replaced; "" for a node that has none.</summary>
    public string Value => valueString ??= MakeValue();

    /// <summary><see cref="Name"/> as a span.</summary>
    public ReadOnlySpan<char> NameSpan => Name;

    /// <summary><see cref="Value"/> in a buffer that the reader reuses.</summary>
    public ReadOnlySpan<char> ValueSpan
    {
        get
        {
            ReadOnlySpan<byte> utf8 = Utf8Value;
            if (valueChars.Length < utf8.Length)
            {
                valueChars = new char[Math.Max(utf8.Length, Math.Min(2L * valueChars.Length, SourceText.MaxTokenLength))];
            }

            return valueChars.AsSpan(0, Encoding.UTF8.GetChars(utf8, valueChars));
        }
    }

    /// <summary><see cref="Name"/> in UTF-8.</summary>
    public ReadOnlySpan<byte> Utf8Name => CurrentName.Utf8;

    /// <summary><see cref="Value"/> in UTF-8, whatever the document's encoding. This is the cheapest form.</summary>
    public ReadOnlySpan<byte> Utf8Value => attributeIndex >= 0 ? tokenizer.Attributes.ValueOf(CurrentAttribute) : kind switch
    {
        TokenKind.Text or TokenKind.CData or TokenKind.Comment or TokenKind.ProcessingInstruction => tokenizer.Value.Span,
        TokenKind.Doctype => Encoding.UTF8.GetBytes(tokenizer.Declarations!.InternalSubset ?? string.Empty),
        _ => [],
    };

    /// <summary>Whether the node is text that holds only whitespace.</summary>
    public bool IsWhitespace => kind == TokenKind.Text && XmlChars.IsWhitespace(tokenizer.Value.Span);

    /// <summary>Whether the node is an element written as <c>&lt;name/&gt;</c>, for which no end tag will be reported.</summary>
    public bool IsEmptyElement => NodeType == PullNodeType.Element && tokenizer.IsEmptyElement;

    /// <summary>
    /// How many elements and references are around the node. The root element is at 0, and its attributes and children at 1.
    /// </summary>
    public int Depth => NodeType == PullNodeType.None ? 0 : NodeDepth + (attributeIndex >= 0 ? 1 : 0);

    /// <summary>
    /// The line where the node starts, from 1; 0 if there is no node. In an internal entity it is that of the reference.
    /// </summary>
    public int Line => Place.ShortLine;

    /// <summary>The column where the node starts, in characters from 1; 0 if there is no node.</summary>
    public int Column => Place.ShortColumn;

    /// <summary>The line and column just after the node's markup. In an entity's text they are those of its start.</summary>
    public (int Line, int Column) EndPosition
    {
        get
        {
            SourceText document = tokenizer.Input.Text;
            int end = (int)(tokenizer.Offset - document.Origin);
            bool isInDocument = end > 0 && NodeType is not (PullNodeType.None or PullNodeType.Attribute);
            Place place = isInDocument ? document.Locate(end) : Place;
            return (place.ShortLine, place.ShortColumn);
        }
    }

    /// <summary>The URI of the external entity in which the node stands; null in the document itself.</summary>
    public string? EntityUri => Place.SystemId;

    /// <summary>The document's XML declaration, from the first node on; null if it has none.</summary>
    public XmlDecl? XmlDeclaration => tokenizer.Input.Head?.Declaration;

    /// <summary>On the doctype, its public identifier; else null.</summary>
    public string? PublicId => kind == TokenKind.Doctype ? tokenizer.Declarations!.PublicId : null;

    /// <summary>On the doctype, its system identifier; else null.</summary>
    public string? SystemId => kind == TokenKind.Doctype ? tokenizer.Declarations!.SystemId : null;

    /// <summary>What the DTD declares, from the doctype on; null before it, and in a document that has none.</summary>
    public DtdView? Dtd => tokenizer.Declarations is { } declarations ? new DtdView(declarations) : null;

    internal NodeName CurrentName => attributeIndex >= 0 ? CurrentAttribute.Name : kind switch
    {
        TokenKind.StartElement => tokenizer.StartName,
        TokenKind.EndElement => tokenizer.EndName,
        TokenKind.Text => TextName,
        TokenKind.CData => CDataName,
        TokenKind.Comment => CommentName,
        TokenKind.ProcessingInstruction or TokenKind.StartEntity or TokenKind.EndEntity => tokenizer.MarkupName,
        TokenKind.Doctype => new NodeName(tokenizer.Declarations!.Name),
        TokenKind.Declaration => DeclarationName,
        _ => NoName,
    };

    // The tokenizer counts an element or a reference as open from its start on.
    private int NodeDepth => tokenizer.Depth + tokenizer.ReferenceDepth - Math.Max(Nesting, 0);

    private Place Place => attributeIndex >= 0 ? tokenizer.Locate(CurrentAttribute)
        : NodeType == PullNodeType.None ? default
        : tokenizer.Locate(kind);

    /// <summary>
    /// The namespace that a prefix has at the current node; null if it has none. Null or "" asks for the default namespace.
    /// </summary>
    public string? ResolveNamespace(string? prefix) => tokenizer.Namespaces.Resolve(prefix ?? string.Empty);

    /// <summary>The closest prefix for a namespace at the current node: "" for the default namespace, null if there is none.</summary>
    public string? ResolvePrefix(string namespaceURI) => XmlNamespaces.ReservedPrefix(namespaceURI)
        ?? tokenizer.Namespaces.ClosestPrefix(namespaceURI);

    private string MakeValue()
    {
        TokenValue value = tokenizer.Value;
        int style = kind == TokenKind.Text ? Indentation.StyleOf(value.Onwards, value.Length) : -1;
        return style >= 0 ? Indentation.StringOf(style, value.Length) : Utf8Strings.Decode(Utf8Value);
    }
}

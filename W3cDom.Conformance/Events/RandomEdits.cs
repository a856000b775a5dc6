using W3cDom.Level3;
using W3cDom.Ranges;

namespace W3cDom.Conformance.Events;

/// <summary>Makes one of all the editing calls, on nodes of two documents, whether or not the call is allowed.</summary>
internal sealed class RandomEdits(Random random, IDocument[] documents)
{
    private static readonly string[] Texts = [string.Empty, "x", " ", "i1", "i2", "a&t;b", "&e;", "]]>", "e\u0301"];
    private static readonly string[] Names = ["a", "b", "id", "d", "k", "p:a", "q:k"];
    private static readonly string[] Parameters =
        ["comments", "cdata-sections", "entities", "element-content-whitespace", "namespace-declarations", "normalize-characters"];

    // The nodes that calls were last made on, many of which have left their trees.
    private readonly List<INode> recent = [];

    public IDocument[] Documents => documents;

    public List<INode> Tops => [.. recent.Concat(documents).Select(TopOf).Distinct()];

    private string Text => OneOf(Texts);

    private string Name => OneOf(Names);

    private string Uri => OneOf(["urn:1", "urn:2", null]);

    public static IEnumerable<INode> Walk(INode node)
    {
        List<INode> found = [];
        Add(node);
        return found;

        void Add(INode parent)
        {
            found.Add(parent);
            for (INode child = parent.FirstChild; child is not null; child = child.NextSibling)
            {
                Add(child);
            }
        }
    }

    /// <summary>Any node; or, half of the time, the given one or one beside it, which is what an edit in progress relies on.</summary>
    public INode Pick(INode near = null)
    {
        if (near is not null && random.Next(2) == 0)
        {
            INode above = near.ParentNode ?? (near as IAttr)?.OwnerElement;
            return OneOf([near, above, near.NextSibling, near.PreviousSibling, near.FirstChild]) ?? near;
        }

        INode node = recent.Count > 0 && random.Next(3) == 0 ? OneOf(recent) : OneOf([.. Walk(documents[random.Next(5) / 4])]);
        if (node.HasAttributes() && random.Next(4) == 0)
        {
            node = OneOf(node.Attributes);
            return random.Next(2) == 0 ? node : node.FirstChild ?? node;
        }

        return node;
    }

    public void Make(INode near)
    {
        INode node = Pick(near);
        INode other = random.Next(3) == 0 ? NewNode(DocumentOf(node)) : Pick(near ?? node);
        recent.AddRange([node, other]);
        recent.RemoveRange(0, Math.Max(recent.Count - 16, 0));
        try
        {
            OneOf([.. OnAnyNode(node, other), .. OnKind(node, other), .. OnKind(node, other)])();
        }
        catch (Exception refusal) when (refusal is DOMException or RangeException)
        {
            // A refused call is as good a step as any.
        }
    }

    private static IDocument DocumentOf(INode node) => node.OwnerDocument ?? (IDocument)node;

    private static INode TopOf(INode node) => node.ParentNode is { } parent ? TopOf(parent) : node;

    private T OneOf<T>(IReadOnlyList<T> items) => items[random.Next(items.Count)];

    private INode NewNode(IDocument doc) => random.Next(8) switch
    {
        0 => doc.CreateTextNode(Text),
        1 => doc.CreateCDATASection(Text),
        2 => doc.CreateComment(Text),
        3 => doc.CreateEntityReference(OneOf(["e", "t"])),
        4 => doc.CreateAttribute(Name),
        5 => Fragment(doc),
        _ => doc.CreateElementNS("urn:1", Name),
    };

    private IDocumentFragment Fragment(IDocument doc)
    {
        IDocumentFragment fragment = doc.CreateDocumentFragment();
        fragment.Append(doc.CreateElement("a"), Text, doc.CreateComment("c"));
        return fragment;
    }

    private Action[] OnAnyNode(INode node, INode other) =>
    [
        () => node.AppendChild(other),
        () => node.ParentNode?.InsertBefore(other, node),
        () => node.ParentNode?.ReplaceChild(other, node),
        () => node.ParentNode?.RemoveChild(node),
        () => node.NodeValue = Text,
        () => node.TextContent = Text,
        () => node.Prefix = OneOf(["p", "q", null]),
        () => (node.ParentNode ?? node).Normalize(),
        () => DocumentOf(node).RenameNode(node, Uri, Name),
        () => OneOf(documents).AdoptNode(node),
        () => node.AppendChild(DocumentOf(node).ImportNode(other, deep: true)),
        () => node.Append(other, Text),
        () => node.Prepend(Text, other),
        () => node.Before(other, Pick(node)),
        () => node.After(other, Text),
        () => node.ReplaceWith(other, Pick(node)),
        () => node.ReplaceChildren(other, Pick(node)),
        () => node.Remove(),
        () => node.InsertChildAt(random.Next(2), other),
        () => node.RemoveChildAt(random.Next(2)),
        () => node.RemoveChildren(child => child is IText),
        () => node.RemoveDescendants(child => child is IComment),
        () => NormalizeDocument(DocumentOf(node)),
        () => EditRange(node, other),
    ];

    private Action[] OnKind(INode node, INode other) => node switch
    {
        IElement element =>
        [
            () => element.SetAttribute(Name, Text),
            () => element.SetAttributeNS(Uri, Name, Text),
            () => element.RemoveAttribute(Name),
            () => element.RemoveAttributeNS(Uri, "k"),
            () => element.Attributes.SetNamedItem(other),
            () => element.Attributes.SetNamedItemNS(other),
            () => element.SetIdAttribute(Name, random.Next(2) == 0),
            () => element.InnerXml = "<a id='i0'>t<!--c--></a>u",
            () => element.DeclareNamespace("p", Uri),
            () => element.MoveToNamespace(Uri),
            () => new ElementBuilder("a").Attribute("id", Text).Element("b", "t").AppendTo(element),
        ],
        IText text =>
        [
            () => text.SplitText(random.Next(2)),
            () => text.AppendData(Text),
            () => text.ReplaceData(random.Next(2), 1, Text),
            () => text.ReplaceWholeText(Text),
        ],
        _ => [],
    };

    private void NormalizeDocument(IDocument doc)
    {
        string parameter = OneOf(Parameters);
        bool value = random.Next(2) == 0;
        if (doc.DomConfig.CanSetParameter(parameter, value))
        {
            doc.DomConfig.SetParameter(parameter, value);
        }

        doc.NormalizeDocument();
    }

    private void EditRange(INode node, INode other)
    {
        IRange range = DocumentOf(node).CreateRange();
        range.SetStart(node, random.Next(2));
        range.SetEndAfter(node.NextSibling ?? node);
        Action[] calls =
            [range.DeleteContents, () => range.ExtractContents(), () => range.InsertNode(other), () => range.SurroundContents(other)];
        OneOf(calls)();
    }
}

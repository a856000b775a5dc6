using System.Security;

namespace W3cDom.Conformance.Tree.Model;

/// <summary>A random document twice over: as a model, and in the library, either parsed or built call by call.</summary>
internal sealed class ModelDocument
{
    private const int WideAttributeCount = 40;
    private const int IdCount = 120;
    private const string EntityText = "x<c>y</c>";
    private const string Dtd = $"<!DOCTYPE r [<!ENTITY e '{EntityText}'><!ATTLIST a id ID #IMPLIED u CDATA 'm'>]>";

    private static readonly string[] Texts = ["t", " ", "a&b", "<é>", "]]", "\"'", "\n\t"];

    private readonly Random random;
    private readonly bool parsed;

    public ModelDocument(Random random, bool parsed, bool keepFormatting = false)
    {
        this.random = random;
        this.parsed = parsed;
        ModelNode root = new ModelNode(NodeType.Element, "r").Add(new(NodeType.Attribute, "xmlns:p", "urn:p", Dom.XmlnsUri));
        Fill(root, children: 70, depth: 3);
        Node.Add(new(NodeType.DocumentType, "r")).Add(root);
        if (parsed)
        {
            Node.Real = DOMParser.Parse(Dtd + ToXml(root), new ParseOptions { ExpandEntityReferences = false, KeepFormatting = keepFormatting });
            return;
        }

        Node.Real = DOMImplementation.CreateDocument(null, null, DOMImplementation.CreateDocumentType("r", null, null));
        Real.Doctype.AddEntity(Real.CreateInternalEntity("e", EntityText));
        Real.AppendChild(Build(root));
    }

    public ModelNode Node { get; } = new(NodeType.Document, "#document");

    public IDocument Real => (IDocument)Node.Real;

    public T Pick<T>(params IReadOnlyList<T> items) => items.Count == 0 ? default : items[random.Next(items.Count)];

    public string NewText() => Pick(Texts);

    public string NewValueFor(string attributeName) => attributeName is "id" or "xml:id" ? $"i{random.Next(IdCount)}" : NewText();

    public ModelNode NewAttribute()
    {
        (string name, string uri) = Pick(("id", null), ("u", null), ($"n{random.Next(WideAttributeCount)}", null), ("xml:id", Dom.XmlUri), ("p:v", "urn:p"));
        return new(NodeType.Attribute, name, NewValueFor(name), uri);
    }

    public ModelNode NewChild() => random.Next(12) switch
    {
        0 or 1 => new(NodeType.Text, "#text", NewText()),
        2 => new(NodeType.CDATASection, "#cdata-section", NewText()),
        3 => Pick<ModelNode>(new(NodeType.Comment, "#comment", NewText()), new(NodeType.ProcessingInstruction, "pi", "data")),
        4 => new ModelNode(NodeType.EntityReference, "e")
            .Add(new(NodeType.Text, "#text", "x"))
            .Add(new ModelNode(NodeType.Element, "c").Add(new(NodeType.Text, "#text", "y"))),
        5 => new(NodeType.Element, "p:a", uri: "urn:p"),
        _ => WithDefaults(new(NodeType.Element, Pick("a", "a", "b", "c"))),
    };

    public ModelNode WithDefaults(ModelNode element) => parsed && element.Name == "a" && element.Attribute(null, "u") is null
        ? element.Add(new(NodeType.Attribute, "u", "m") { Specified = false })
        : element;

    public ILookup<string, ModelNode> ElementsById() => Node.DescendantElements
        .SelectMany(element => element.Attributes)
        .Where(attribute => attribute.Name == "xml:id" || (parsed && attribute.Name == "id" && attribute.Parent.Name == "a"))
        .ToLookup(attribute => attribute.Value, attribute => attribute.Parent);

    /// <summary>Makes the library's twin of a model subtree.</summary>
    public INode Build(ModelNode node)
    {
        node.Real = node.Type switch
        {
            NodeType.Element => Real.CreateElementNS(node.Uri, node.Name),
            NodeType.Attribute => Real.CreateAttributeNS(node.Uri, node.Name),
            NodeType.Text => Real.CreateTextNode(node.Value),
            NodeType.CDATASection => Real.CreateCDATASection(node.Value),
            NodeType.Comment => Real.CreateComment(node.Value),
            NodeType.ProcessingInstruction => Real.CreateProcessingInstruction(node.Name, node.Value),
            NodeType.EntityReference => Real.CreateEntityReference(node.Name),
            _ => Real.CreateDocumentFragment(),
        };
        if (node.Real is IAttr attribute)
        {
            attribute.Value = node.Value;
        }
        else if (!node.IsReadOnly)
        {
            node.Attributes.FindAll(a => a.Specified).ForEach(a => node.Real.Attributes.SetNamedItemNS(Build(a)));
            node.Children.ForEach(child => node.Real.AppendChild(Build(child)));
        }

        return node.Real;
    }

    private static string ToXml(ModelNode node) => node.Type switch
    {
        NodeType.Element => $"<{node.Name}{string.Concat(node.Attributes.Select(ToXml))}>{string.Concat(node.Children.Select(ToXml))}</{node.Name}>",
        NodeType.Attribute => node.Specified ? $" {node.Name}='{SecurityElement.Escape(node.Value).Replace("\n\t", "&#10;&#9;")}'" : string.Empty,
        NodeType.Text => SecurityElement.Escape(node.Value),
        NodeType.CDATASection => $"<![CDATA[{node.Value}]]>",
        NodeType.Comment => $"<!--{node.Value}-->",
        NodeType.ProcessingInstruction => $"<?{node.Name} {node.Value}?>",
        _ => $"&{node.Name};",
    };

    // Some elements get dozens of children or attributes, for the library treats long lists in another way than short ones.
    private void Fill(ModelNode element, int children, int depth)
    {
        IEnumerable<ModelNode> attributes = random.Next(25) == 0
            ? Enumerable.Range(0, WideAttributeCount).Select(i => new ModelNode(NodeType.Attribute, $"n{i}", NewText()))
            : Enumerable.Range(0, random.Next(3)).Select(_ => NewAttribute());
        foreach (ModelNode attribute in attributes)
        {
            element.Attribute(attribute.Uri, attribute.LocalName)?.Detach();
            element.Add(attribute);
        }

        while (element.Children.Count < children)
        {
            ModelNode child = NewChild();
            if (child.Type != NodeType.Text || element.Children is not [.., { Type: NodeType.Text }])
            {
                element.Add(child);
            }

            if (child.Type == NodeType.Element)
            {
                Fill(child, depth == 0 ? 0 : depth == 3 && random.Next(20) == 0 ? 40 : random.Next(4), depth - 1);
            }
        }
    }
}

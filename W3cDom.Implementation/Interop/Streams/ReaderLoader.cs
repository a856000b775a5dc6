using System.Text;
using System.Xml;
using W3cDom.Syntax;
using W3cDom.Tree;

namespace W3cDom.Interop;

/// <summary>Makes nodes of what any <see cref="XmlReader"/> reads.</summary>
internal sealed class ReaderLoader(XmlReader reader, DocumentImpl document)
{
    private readonly bool hasNamespaces = reader is not XmlTextReader { Namespaces: false };

    private bool IsOnText =>
        reader.NodeType is XmlNodeType.Text or XmlNodeType.Whitespace or XmlNodeType.SignificantWhitespace or XmlNodeType.EndEntity
        || (reader.NodeType == XmlNodeType.EntityReference && reader.CanResolveEntity);

    /// <summary>Fills the document: with the current element if the reader is inside another, and else with all that is left.</summary>
    public DocumentImpl ReadDocument()
    {
        Start();
        document.Uri = NodeName.NoneIfEmpty(reader.BaseURI);
        document.IsNamespaceAware = hasNamespaces;
        if (reader.NodeType == XmlNodeType.XmlDeclaration)
        {
            document.Declaration = Prolog.Declaration(reader.Value);
        }

        bool isInside = reader.Depth > 0;
        while (!(isInside && document.DocumentElement is not null) && ReadNode() is { } node)
        {
            if (node is not PlainTextImpl text || !XmlChars.IsWhitespace(text.Data))
            {
                document.AppendChild(node);
            }
        }

        return document.DocumentElement is null
            ? throw new XmlException("The reader has no element left, and a document needs one.")
            : document;
    }

    /// <summary>Reads the current node with its content, and moves past it. Null at an end tag or the end.</summary>
    public NodeImpl? ReadNode()
    {
        Start();
        NodeImpl? open = null;
        var bases = new Stack<string>();
        while (reader.ReadState == ReadState.Interactive && (open is not null || reader.NodeType != XmlNodeType.EndElement))
        {
            NodeImpl? finished;
            if (reader.NodeType == XmlNodeType.EndElement)
            {
                (finished, open) = (open, open!.Parent);
                bases.Pop();
                reader.Read();
            }
            else
            {
                bool opens = reader.NodeType == XmlNodeType.Element && !reader.IsEmptyElement;
                string uri = reader.BaseURI;
                finished = IsOnText ? ReadText() : ReadMarkup();
                if (finished is not null)
                {
                    open?.AppendChild(finished);
                    KeepBase(finished, uri, bases);
                }

                if (opens)
                {
                    open = finished;
                    bases.Push(uri);
                }
            }

            if (open is null && finished is not null)
            {
                return finished;
            }
        }

        return open is null ? null : throw new XmlException($"The reader ended inside {open.Describe()}.");
    }

    // A base other than the parent's means that the reader has entered an external entity.
    private static void KeepBase(NodeImpl node, string uri, Stack<string> bases)
    {
        if (node is not PlainTextImpl && !string.IsNullOrEmpty(uri) && bases.TryPeek(out string? outer) && uri != outer)
        {
            BaseUris.SetEntityUri(node, uri);
        }
    }

    private void Start()
    {
        if (reader.ReadState == ReadState.Initial)
        {
            reader.Read();
        }

        reader.MoveToElement();
    }

    private PlainTextImpl? ReadText()
    {
        var text = new StringBuilder();
        do
        {
            AppendValue(text);
        }
        while (reader.Read() && IsOnText);
        return text.Length == 0 ? null : new PlainTextImpl(document, text.ToString());
    }

    private void AppendValue(StringBuilder text)
    {
        if (reader.NodeType == XmlNodeType.EntityReference)
        {
            reader.ResolveEntity();
        }
        else
        {
            text.Append(reader.Value);
        }
    }

    private NodeImpl? ReadMarkup()
    {
        INode? node = reader.NodeType switch
        {
            XmlNodeType.Element => ReadStartTag(),
            XmlNodeType.Attribute => ReadAttribute(),
            XmlNodeType.CDATA => document.CreateCDATASection(reader.Value),
            XmlNodeType.Comment => document.CreateComment(reader.Value),
            XmlNodeType.ProcessingInstruction => document.CreateProcessingInstruction(reader.Name, reader.Value),
            XmlNodeType.EntityReference => document.CreateEntityReference(reader.Name),
            XmlNodeType.DocumentType =>
                Prolog.Doctype(document, reader.Name, reader.GetAttribute("PUBLIC"), reader.GetAttribute("SYSTEM"), reader.Value),
            _ => null,
        };
        reader.Read();
        return (NodeImpl?)node;
    }

    private ElementImpl ReadStartTag()
    {
        var element = new ElementImpl(document, CurrentName());
        while (reader.MoveToNextAttribute())
        {
            // A default from elsewhere, such as a schema, counts as specified: no DTD would bring it back.
            bool isDefault = reader.IsDefault && element.Declaration?.FindAttribute(reader.Name)?.DefaultValue == reader.Value;
            element.AppendNewAttribute(ReadAttribute(isDefault));
        }

        reader.MoveToElement();
        document.CompleteNewElement(element);
        return element;
    }

    private AttrImpl ReadAttribute(bool isDefault = false)
    {
        NodeName name = CurrentName();
        string value = reader.Value;

        // XmlTextReader leaves references in a value as they are written.
        if (reader.CanResolveEntity && value.Contains('&'))
        {
            var text = new StringBuilder();
            while (reader.ReadAttributeValue())
            {
                AppendValue(text);
            }

            value = text.ToString();
        }

        return new AttrImpl(document, name, value, isDefault);
    }

    private NodeName CurrentName() => !hasNamespaces
        || (reader.NamespaceURI.Length == 0 && (reader.Name.Contains(':') || reader.Name == "xmlns"))
        ? document.Names.Level1(document, reader.Name)
        : document.Names.Level2(document, reader.NamespaceURI, reader.Name);
}

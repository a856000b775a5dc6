using System.Xml;
using W3cDom.Tree;

namespace W3cDom.Interop;

/// <summary>
/// An <see cref="XmlWriter"/> that appends nodes to a document, an element or a fragment.
/// This part has the structure; the others have the names and attributes of a start tag, and the text.
/// </summary>
internal sealed partial class NodeWriter : XmlWriter
{
    private readonly NodeImpl target;
    private readonly DocumentImpl document;
    private readonly Stack<int> scopeMarks = [];
    private NodeImpl parent;
    private WriteState state = WriteState.Start;

    public NodeWriter(NodeImpl target)
    {
        target.RequireWritable();
        parent = this.target = target is DocumentImpl or ElementImpl or DocumentFragmentImpl
            ? target
            : throw target.Error(
                DOMExceptionCode.HierarchyRequest,
                $"a writer cannot add to {target.Describe()}. Create it on a document, an element or a fragment.");
        document = target.Document;
        foreach ((string prefix, string uri) in NamespaceScope.ForContentOf(target))
        {
            scope.Bind(prefix, uri);
        }
    }

    public override WriteState WriteState => state;

    public override string? XmlLang => parent.XmlLang;

    public override XmlSpace XmlSpace =>
        parent.XmlSpace switch { "preserve" => XmlSpace.Preserve, "default" => XmlSpace.Default, _ => XmlSpace.None };

    public override void WriteStartDocument() => Declare(new XmlDecl());

    public override void WriteStartDocument(bool standalone) => Declare(new XmlDecl(Standalone: standalone));

    public override void WriteEndDocument()
    {
        BeginNode();
        while (parent != target)
        {
            WriteEndElement();
        }
    }

    public override void WriteDocType(string name, string? pubid, string? sysid, string? subset) =>
        Append(Prolog.Doctype(document, name, pubid, sysid, subset));

    public override void WriteStartElement(string? prefix, string localName, string? ns)
    {
        BeginNode();
        XmlName name = ElementName(prefix, localName, ns);
        parent = (NodeImpl)parent.AppendChild(new ElementImpl(document, Checked(name)));
        scopeMarks.Push(scope.Mark);
        state = WriteState.Element;
        Use(name.Prefix, name.Uri);
    }

    public override void WriteEndElement()
    {
        BeginNode();
        if (parent == target)
        {
            throw new InvalidOperationException("There is no open element to end.");
        }

        scope.Restore(scopeMarks.Pop());
        parent = parent.Parent!;
    }

    public override void WriteFullEndElement() => WriteEndElement();

    public override void WriteCData(string? text) => Append(document.CreateCDATASection(text!));

    public override void WriteComment(string? text) => Append(document.CreateComment(text!));

    // This is how WriteNode passes on an XML declaration.
    public override void WriteProcessingInstruction(string name, string? text)
    {
        if (name == "xml")
        {
            Declare(Prolog.Declaration(text));
        }
        else
        {
            Append(document.CreateProcessingInstruction(name, text!));
        }
    }

    public override void Flush()
    {
        if (state != WriteState.Attribute)
        {
            AppendFinishedText();
        }
    }

    public override void Close()
    {
        try
        {
            if (state != WriteState.Closed)
            {
                WriteEndDocument();
            }
        }
        finally
        {
            state = WriteState.Closed;
        }
    }

    // An element or a fragment has no place for a declaration, but serializers write one wherever they start.
    private void Declare(XmlDecl? declaration)
    {
        if (state != WriteState.Start)
        {
            throw new InvalidOperationException("The XML declaration must be written first.");
        }

        state = WriteState.Prolog;
        if (target == document)
        {
            document.Declaration = declaration;
        }
    }

    private void Append(INode node)
    {
        BeginNode();
        parent.AppendChild(node);
    }

    /// <summary>Finishes whatever is under way: an attribute, a start tag, text.</summary>
    private void BeginNode()
    {
        if (state == WriteState.Attribute)
        {
            WriteEndAttribute();
        }

        BeginContent();
        AppendPendingText();
    }

    private void BeginContent()
    {
        ObjectDisposedException.ThrowIf(state == WriteState.Closed, this);
        if (state == WriteState.Element)
        {
            EndStartTag();
        }

        state = parent == document && state is (WriteState.Start or WriteState.Prolog) ? WriteState.Prolog : WriteState.Content;
    }
}

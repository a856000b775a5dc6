using System.Text;
using W3cDom.Tree;
using W3cDom.Writing;

namespace W3cDom.Saving;

/// <summary>Turns what comes from outside this library into nodes of its own, so that the same checks apply to it.</summary>
internal static class ForeignNodes
{
    /// <summary>The node itself, or for a node of another implementation a copy in a scratch document.</summary>
    public static NodeImpl Own(INode node)
    {
        ArgumentNullException.ThrowIfNull(node);
        if (node is NodeImpl own)
        {
            return own;
        }

        // Importing drops default attributes and the content of references; the doctype gives them back.
        IDocumentType? doctype = node as IDocumentType ?? (node as IDocument ?? node.OwnerDocument)?.Doctype;
        DocumentTypeImpl? ownDoctype = doctype is null
            ? null
            : ReadDoctype(doctype.Name, doctype.PublicId, doctype.SystemId, doctype.InternalSubset, null);
        DocumentImpl scratch = ownDoctype?.Document ?? new DocumentImpl();
        if (node.NodeType != NodeType.Document)
        {
            return node.NodeType == NodeType.DocumentType ? ownDoctype! : Importing.Import(scratch, node, deep: true);
        }

        NodeImpl? before = ownDoctype;
        for (INode? child = node.FirstChild; child is not null; child = child.NextSibling)
        {
            if (child.NodeType == NodeType.DocumentType)
            {
                before = null;
            }
            else
            {
                scratch.InsertBefore(Importing.Import(scratch, child, deep: true), before);
            }
        }

        return scratch;
    }

    /// <summary>Has the parser check a doctype's text, and returns it as the only child of a scratch document.</summary>
    public static DocumentTypeImpl ReadDoctype(
        string name, string? publicId, string? systemId, string? internalSubset, XmlDecl? declaration)
    {
        using var writer = new MarkupWriter(new OutputFormat(null, declaration, toBytes: false), isDocument: true, inLines: false);
        writer.Doctype(CheckedNames.RequireName(name), publicId, systemId, internalSubset);
        try
        {
            IDocument document = DOMParser.Parse(Encoding.UTF8.GetString(writer.Output.Written.Span) + "<_/>");
            document.RemoveChild(document.DocumentElement!);
            return document.ChildNodes.Length == 1
                ? (DocumentTypeImpl)document.Doctype!
                : throw XmlWriteException.For(
                    XmlWriteErrorCode.InvalidDoctype,
                    "the doctype",
                    "its internal subset has a ']' that ends it early. Remove that");
        }
        catch (XmlParseException e)
        {
            string cause = $"Cannot write the doctype, because its internal subset is not well-formed: {e.Message}";
            throw new XmlWriteException(XmlWriteErrorCode.InvalidDoctype, cause, innerException: e);
        }
    }
}

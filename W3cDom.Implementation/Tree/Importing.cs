using W3cDom.Dtd;
using W3cDom.Syntax;

namespace W3cDom.Tree;

/// <summary>
/// <see cref="IDocument.ImportNode"/>: a copy that follows the DTD of its new document. It reads the original through the
/// interfaces alone, so that may belong to any implementation.
/// </summary>
internal static class Importing
{
    public static NodeImpl Import(DocumentImpl document, INode original, bool deep)
    {
        NodeImpl copy = CopyNode(document, original, readOnly: false);
        if (!deep && original.NodeType != NodeType.Attribute)
        {
            return copy;
        }

        INode from = original;
        NodeImpl to = copy;
        while (true)
        {
            // A reference takes its children from the new document's entity, not from the original.
            INode? source = from.NodeType == NodeType.EntityReference ? null : from.FirstChild;
            while (source is null)
            {
                if (to == copy)
                {
                    return copy;
                }

                source = from.NextSibling;
                from = from.ParentNode!;
                to = to.Parent!;
            }

            NodeImpl child = CopyNode(document, source, to.IsReadOnly);
            to.AppendNew(child);
            from = source;
            to = child;
        }
    }

    private static NodeImpl CopyNode(DocumentImpl document, INode node, bool readOnly) => node.NodeType switch
    {
        NodeType.Element => CopyElement(document, node, readOnly),
        NodeType.Attribute => new AttrImpl(document, NameOf(document, node), null),
        NodeType.Text => new PlainTextImpl(document, node.NodeValue ?? string.Empty),
        NodeType.CDATASection => new CDATASectionImpl(document, node.NodeValue ?? string.Empty),
        NodeType.Comment => new CommentImpl(document, node.NodeValue ?? string.Empty),
        NodeType.ProcessingInstruction => (NodeImpl)document.CreateProcessingInstruction(node.NodeName, node.NodeValue ?? string.Empty),
        NodeType.EntityReference => (NodeImpl)document.CreateEntityReference(node.NodeName),
        NodeType.DocumentFragment => new DocumentFragmentImpl(document),
        NodeType.Entity => new EntityImpl(document, (node as EntityImpl)?.Declaration ?? DeclarationOf(document, (IEntity)node), null),
        NodeType.Notation =>
            new NotationImpl(
                document,
                new NotationDecl(NameRules.RequireName(document, node.NodeName), ((INotation)node).PublicId, ((INotation)node).SystemId)),
        NodeType.Document =>
            throw document.Error(
                DOMExceptionCode.NotSupported,
                "a document cannot be imported. Import its DocumentElement, or copy all of it with CloneNode."),
        _ =>
            throw document.Error(
                DOMExceptionCode.NotSupported,
                $"the doctype {Display.Quote(node.NodeName)} cannot be imported. Use CreateDocumentType, or clone its whole document."),
    };

    private static ElementImpl CopyElement(DocumentImpl document, INode original, bool readOnly)
    {
        var copy = new ElementImpl(document, NameOf(document, original));
        INamedNodeMap attributes = original.Attributes!;
        for (int i = 0, count = attributes.Length; i < count; i++)
        {
            if (attributes.Item(i) is IAttr { Specified: true } attribute)
            {
                copy.AppendNewAttribute(attribute is AttrImpl { HasMadeChildren: false } plain
                    ? new AttrImpl(document, plain.QName, plain.Value)
                    : (AttrImpl)Import(document, attribute, deep: true));
            }
        }

        document.CompleteNewElement(copy);
        for (AttrImpl? attribute = copy.FirstAttribute; readOnly && attribute is not null; attribute = attribute.NextAttribute)
        {
            for (NodeImpl? node = attribute; node is not null; node = node.Following(attribute))
            {
                node.Set(NodeFlags.ReadOnly, true);
            }
        }

        return copy;
    }

    private static NodeName NameOf(DocumentImpl document, INode node) =>
        node is NamedNodeImpl own ? own.QName
        : node.LocalName is null ? document.Names.Level1(document, node.NodeName)
        : document.Names.Level2(document, node.NamespaceURI, node.NodeName);

    private static EntityDecl DeclarationOf(DocumentImpl document, IEntity entity) => new(NameRules.RequireName(document, entity.NodeName))
    {
        PublicId = entity.PublicId,
        SystemId = entity.SystemId,
        NotationName = entity.NotationName,
    };
}

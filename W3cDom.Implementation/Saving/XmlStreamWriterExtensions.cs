using W3cDom.Dtd;
using W3cDom.Saving;
using W3cDom.Tree;
using W3cDom.Writing;

namespace W3cDom;

/// <summary>The members of <see cref="XmlStreamWriter"/> that need the tree or the parser.</summary>
public static class XmlStreamWriterExtensions
{
    /// <summary>
    /// Writes a node and all that is in it, as <see cref="DOMSerializer"/> would. An attribute joins the open start tag.
    /// A document brings its declaration and doctype if they can stand at this place.
    /// </summary>
    /// <exception cref="XmlWriteException">The node has no form in XML, or cannot stand here.</exception>
    public static XmlStreamWriter WriteNode(this XmlStreamWriter writer, INode node)
    {
        (TreeWriter tree, MarkupWriter markup) = Begin(writer, node);
        tree.WriteAll(writer.Sink);
        return End(writer, tree, markup);
    }

    /// <inheritdoc cref="WriteNode"/>
    public static async ValueTask WriteNodeAsync(this XmlStreamWriter writer, INode node, CancellationToken cancellationToken = default)
    {
        (TreeWriter tree, MarkupWriter markup) = Begin(writer, node);
        await tree.WriteAllAsync(writer.Sink, cancellationToken).ConfigureAwait(false);
        End(writer, tree, markup);
    }

    /// <summary>
    /// Writes the node that a reader is on, and does not move it. For a start tag that is the tag with its attributes, not its
    /// content, so calling this after every <see cref="XmlPullReader.Read"/> copies the document.
    /// </summary>
    /// <exception cref="XmlWriteException">The node cannot stand here.</exception>
    /// <exception cref="InvalidOperationException">The reader is not on a node.</exception>
    public static XmlStreamWriter WriteCurrent(this XmlStreamWriter writer, XmlPullReader reader) => PutCurrent(writer, reader).Drain();

    /// <inheritdoc cref="WriteCurrent"/>
    public static ValueTask WriteCurrentAsync(this XmlStreamWriter writer, XmlPullReader reader, CancellationToken cancellationToken = default) =>
        PutCurrent(writer, reader).DrainAsync(cancellationToken);

    /// <summary>Writes a doctype with an internal subset, which is checked and then written verbatim. It does no I/O.</summary>
    /// <exception cref="XmlWriteException">The subset is not well-formed, or a doctype cannot stand here.</exception>
    public static XmlStreamWriter WriteDoctype(
        this XmlStreamWriter writer, string name, string? publicId, string? systemId, string? internalSubset)
    {
        ArgumentNullException.ThrowIfNull(writer);
        MarkupWriter markup = writer.EnterProlog();
        DocumentTypeImpl doctype = ForeignNodes.ReadDoctype(name, publicId, systemId, internalSubset, markup.Format.Declaration);
        markup.Doctype(name, publicId, systemId, internalSubset);
        Remember(writer, new DtdEffects(markup, null) { Written = markup.Format.Options.Canonical ? null : doctype.Declarations });
        return writer.Leave();
    }

    private static XmlStreamWriter PutCurrent(XmlStreamWriter writer, XmlPullReader reader)
    {
        ArgumentNullException.ThrowIfNull(writer);
        ArgumentNullException.ThrowIfNull(reader);
        switch (reader.NodeType)
        {
            case PullNodeType.None:
                throw new InvalidOperationException("The reader is not on a node. Call Read first.");
            case PullNodeType.XmlDeclaration:
                return writer.CanDeclare ? writer.WriteDeclaration(reader.XmlDeclaration) : writer;
            case PullNodeType.EndElement when writer.Depth == 0:
                return writer.WriteEndElement();
        }

        MarkupWriter markup = reader.NodeType == PullNodeType.Attribute ? writer.EnterStartTag(reader.Name) : writer.Enter();
        State state = StateOf(writer);
        if (state.Copier is not { } copier || copier.Reader != reader || copier.Dtd.Written != state.Dtd)
        {
            state.Copier = copier = new ReaderCopier(reader, markup, state.Dtd);
        }

        copier.CopyCurrent();
        Remember(writer, copier.Dtd);
        return writer.Leave();
    }

    private static (TreeWriter Tree, MarkupWriter Markup) Begin(XmlStreamWriter writer, INode node)
    {
        ArgumentNullException.ThrowIfNull(writer);
        NodeImpl top = ForeignNodes.Own(node);
        if (top is DocumentImpl { Declaration: { } declaration } && writer.CanDeclare)
        {
            writer.WriteDeclaration(declaration);
        }

        MarkupWriter markup = top is AttrImpl ? writer.EnterStartTag(top.NodeName) : top is DocumentTypeImpl ? writer.EnterProlog() : writer.Enter();
        if (top is NotationImpl or EntityImpl)
        {
            throw XmlWriteException.For(
                XmlWriteErrorCode.Misplaced,
                top.Describe(),
                "it can stand only in a doctype. Write its doctype",
                node: node);
        }

        if (top is not AttrImpl)
        {
            markup.CloseStartTag();
        }

        return (new TreeWriter(markup, top, StateOf(writer).Dtd), markup);
    }

    private static XmlStreamWriter End(XmlStreamWriter writer, TreeWriter tree, MarkupWriter markup)
    {
        markup.NamespaceAware = true;
        markup.OuterNamespaces = null;
        Remember(writer, tree.Dtd);
        return writer.Leave();
    }

    private static void Remember(XmlStreamWriter writer, DtdEffects dtd)
    {
        if (dtd.Written != StateOf(writer).Dtd)
        {
            StateOf(writer).Dtd = dtd.Written;
            writer.CanReference = dtd.CanReference;
        }
    }

    private static State StateOf(XmlStreamWriter writer) => (State)(writer.Attachment ??= new State());

    private sealed class State
    {
        /// <summary>The declarations of the doctype that has been written as a node, or with an internal subset.</summary>
        public Declarations? Dtd { get; set; }

        /// <summary>What copies the nodes of the reader that was last passed to WriteCurrent.</summary>
        public ReaderCopier? Copier { get; set; }
    }
}

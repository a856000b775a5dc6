using System.Runtime.CompilerServices;
using W3cDom.Dtd;
using W3cDom.Syntax;
using W3cDom.Tree;
using W3cDom.Writing;

namespace W3cDom.Saving;

/// <summary>
/// Hands a subtree to the writer in document order, without recursion, and pauses whenever the output should be flushed.
/// Content that is still untouched goes through a <see cref="RowWalker"/>, so that no node is made for it.
/// </summary>
internal sealed class TreeWriter
{
    private readonly MarkupWriter writer;
    private readonly NodeImpl top;
    private readonly RowWalker rowWalker;
    private readonly AttributeWriter attributes;
    private NodeImpl? current;

    /// <summary>Prepares to write <paramref name="top"/> at the writer's present place.</summary>
    /// <param name="written">The doctype that the writer has been given already, if any.</param>
    public TreeWriter(MarkupWriter writer, NodeImpl top, Declarations? written = null)
    {
        this.writer = writer;
        current = this.top = top;
        Dtd = new DtdEffects(writer, top.Document.Declarations) { Written = written };
        rowWalker = new RowWalker(writer, Dtd);
        attributes = new AttributeWriter(writer, Dtd, rowWalker);
        writer.NamespaceAware = top.Document.IsNamespaceAware;
        if (top.ParentOrOwner is ElementImpl parent)
        {
            writer.OuterNamespaces = prefix => NamespaceScope.Resolve(parent, prefix);
        }
    }

    public DtdEffects Dtd { get; }

    /// <summary>Whether the subtree is the whole of the output.</summary>
    public bool Finishes { get; init; }

    public void WriteAll(Sink sink)
    {
        while (WriteSome())
        {
            sink.Drain();
        }
    }

    public async ValueTask WriteAllAsync(Sink sink, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        while (WriteSome())
        {
            await sink.DrainAsync(cancellationToken).ConfigureAwait(false);
            cancellationToken.ThrowIfCancellationRequested();
        }
    }

    /// <summary>Writes on. True means that the output is to be flushed, and this called again.</summary>
    public bool WriteSome()
    {
        try
        {
            if (Walk())
            {
                return true;
            }

            if (Finishes)
            {
                writer.Finish();
            }

            return false;
        }
        catch (XmlWriteException e) when (e.Node is null)
        {
            throw NodeFault.Blame(attributes.Current ?? rowWalker.NodeAt(current ?? top), e);
        }
    }

    /// <summary>
    /// For a caller that walks the tree itself: writes a node up to its content, and returns its first child if that is to be walked.
    /// An element is left open for the caller to end.
    /// </summary>
    public NodeImpl? WriteAlone(NodeImpl node)
    {
        try
        {
            if (node is not ElementImpl element)
            {
                return Enter(node);
            }

            writer.StartElement(element.QName);
            attributes.WriteAll(element);
            writer.CloseStartTag();
            return element.First;
        }
        catch (XmlWriteException e) when (e.Node is null)
        {
            throw NodeFault.Blame(attributes.Current ?? rowWalker.NodeAt(node), e);
        }
    }

    /// <summary>Ends the output of a caller that walks the tree itself.</summary>
    public void Finish()
    {
        current = null;
        WriteSome();
    }

    private bool Walk()
    {
        for (NodeImpl? node = current; node is not null; current = node)
        {
            if (writer.ShouldFlush)
            {
                return true;
            }

            if (!rowWalker.IsActive && Enter(node) is { } child)
            {
                node = child;
                continue;
            }

            if (rowWalker.IsActive && rowWalker.WriteSome())
            {
                return true;
            }

            node = Leave(node);
        }

        return false;
    }

    /// <summary>Writes a node up to its content, and returns its first child if that is to be walked.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private NodeImpl? Enter(NodeImpl node)
    {
        if (node is ElementImpl element)
        {
            return EnterElement(element);
        }

        if (node is not PlainTextImpl text)
        {
            return EnterOther(node);
        }

        // Where the writer still indents, the text among siblings is only the old indentation.
        if (writer.IsIndenting && node != top)
        {
            return null;
        }

        if (text.IsUntouched(out RowStore? rows))
        {
            writer.Text(rows.ValueOf(rows[text.RowIndex]));
        }
        else
        {
            writer.Text(text.Data);
        }

        return null;
    }

    /// <summary>Ends a node and each ancestor whose last child it is, and returns the node to enter next.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private NodeImpl? Leave(NodeImpl node)
    {
        while (true)
        {
            if (node.NodeType == NodeType.Element)
            {
                writer.EndElement();
            }

            if (node == top || node.Next is not null)
            {
                return node == top ? null : node.Next;
            }

            node = node.Parent!;
        }
    }

    private NodeImpl? EnterElement(ElementImpl element)
    {
        writer.StartElement(element.QName);
        attributes.WriteAll(element);
        if (element == top)
        {
            Inheritance.Apply(writer, element);
        }

        if (element.IsUntouched(out RowStore? rows) && RowWalker.CanWalk(rows))
        {
            rowWalker.Start(rows, element.RowIndex, element.QName);
            return null;
        }

        if (element.First is not { } first)
        {
            return null;
        }

        writer.CloseStartTag();
        if (writer.IsIndenting && (!HoldsOnlyMarkup(first) || Dtd.DeclaresMixed(element.QName)))
        {
            writer.KeepWhitespace();
        }

        return first;
    }

    private NodeImpl? EnterOther(NodeImpl node)
    {
        switch (node)
        {
            case CDATASectionImpl section:
                writer.CData(section.Data);
                return null;
            case CommentImpl comment:
                writer.Comment(comment.Data);
                return null;
            case ProcessingInstructionImpl instruction:
                writer.ProcessingInstruction(instruction.Target, instruction.Data);
                return null;
            case DocumentTypeImpl doctype:
                WriteDoctype(doctype);
                return null;
            case EntityReferenceImpl reference when Dtd.KeepsReference(reference, inAttribute: false):
                writer.EntityReference(reference.NodeName);
                return null;
            case AttrImpl attribute when writer.InStartTag:
                attributes.Write(attribute);
                return null;
            case AttrImpl attribute:
                writer.LoneAttribute(attribute.Name, attribute.Value);
                return null;
            case NotationImpl notation:
                writer.LoneDeclaration("NOTATION", notation.NodeName, notation.PublicId, notation.SystemId, null);
                return null;
            case EntityImpl { SystemId: not null } entity:
                writer.LoneDeclaration("ENTITY", entity.NodeName, entity.PublicId, entity.SystemId, entity.NotationName);
                return null;
            default:
                if (node.First is { } first && writer.IsIndenting && !HoldsOnlyMarkup(first))
                {
                    writer.KeepWhitespace();
                }

                return node.First;
        }
    }

    // A document that is written into an element, or into a fragment, leaves its doctype behind.
    private void WriteDoctype(DocumentTypeImpl doctype)
    {
        if (!writer.Format.Options.Canonical && (doctype == top || (writer.IsDocument && writer.Depth == 0)))
        {
            writer.Doctype(doctype.Name, doctype.PublicId, doctype.SystemId, doctype.Declarations.SubsetToSave);
            Dtd.Written = doctype.Declarations;
        }
    }

    /// <summary>Whether these siblings can be indented: there is markup among them, and no text but whitespace.</summary>
    private static bool HoldsOnlyMarkup(NodeImpl first)
    {
        bool hasMarkup = false;
        for (NodeImpl? node = first; node is not null; node = node.Next)
        {
            if (node is PlainTextImpl text ? !XmlChars.IsWhitespace(text.Data) : node is CDATASectionImpl or EntityReferenceImpl)
            {
                return false;
            }

            hasMarkup |= node is not PlainTextImpl;
        }

        return hasMarkup;
    }
}

using W3cDom.Level3;
using W3cDom.Syntax;
using W3cDom.Traversal;
using W3cDom.Tree;

namespace W3cDom.LoadSave;

/// <summary>
/// What a serializer writes of a subtree. Where the filter or the parameters leave something out, that is a copy in a document
/// of its own, so the writer needs to know of neither, and the tree is not changed.
/// </summary>
internal sealed class Selection(NodeImpl top, SerializerConfiguration settings, ILSSerializerFilter? filter)
{
    private const Switches KeepsAll = Switches.CDataSections | Switches.Comments | Switches.ElementContentWhitespace | Switches.Entities;

    private readonly WhatToShow shown = filter?.WhatToShow ?? WhatToShow.None;
    private readonly Dictionary<INode, NodeImpl> originals = [];

    /// <summary>Whether the output is a document. If the filter takes the root away, it is the content that is left.</summary>
    public bool IsDocument { get; private set; } = top is DocumentImpl;

    // The writer leaves out a default where the doctype in the output gives it back, and only there.
    private bool NeedsCopy =>
        filter is not null
        || !settings.Has(KeepsAll)
        || !settings.FixesNamespaces
        || top.Document.Attached<LastSchemas>() is not null
        || (top.Document.Declarations is not null && (top is not DocumentImpl || !settings.DiscardsDefaults));

    public INode? OriginalOf(INode? written) => written is null ? null : originals.GetValueOrDefault(written) ?? written;

    /// <summary>The node to write.</summary>
    public NodeImpl Make()
    {
        if (!NeedsCopy || top is DocumentTypeImpl or NotationImpl or EntityImpl { SystemId: not null })
        {
            return top;
        }

        var scratch = (DocumentImpl)top.Document.CopyAlone(top.Document);
        scratch.IsNamespaceAware &= settings.FixesNamespaces;
        if (top is AttrImpl attribute)
        {
            return Judge(attribute) == FilterResult.Accept ? CopyAttribute(attribute, scratch) : new DocumentFragmentImpl(scratch);
        }

        NodeImpl holder = top is DocumentImpl ? scratch : CopySurroundings(scratch);
        CopyTree(holder);
        scratch.FindRootAndDoctype();
        if (top is DocumentImpl document)
        {
            IsDocument = OriginalOf(scratch.DocumentElement) == document.DocumentElement;
            return scratch;
        }

        return holder.First is { } only && OriginalOf(only) == top ? only : IntoFragment(holder);
    }

    private static DocumentFragmentImpl IntoFragment(NodeImpl holder)
    {
        var fragment = new DocumentFragmentImpl(holder.Document);
        while (holder.First is { } child)
        {
            holder.Unlink(child);
            fragment.Link(child, null);
        }

        return fragment;
    }

    // The writer asks the doctype about entities and mixed content, and the ancestors about namespaces and xml:space.
    private NodeImpl CopySurroundings(DocumentImpl scratch)
    {
        if (top.Document.Doctype is DocumentTypeImpl doctype)
        {
            scratch.AppendNew(doctype.CopyAlone(scratch));
        }

        var ancestors = new Stack<ElementImpl>();
        for (NodeImpl? above = Expanded.Parent(top); above is ElementImpl ancestor; above = Expanded.Parent(ancestor))
        {
            ancestors.Push(ancestor);
        }

        NodeImpl holder = new DocumentFragmentImpl(scratch);
        foreach (ElementImpl ancestor in ancestors)
        {
            ElementImpl copy = CopyElement(ancestor, scratch, _ => true);
            holder.AppendNew(copy);
            holder = copy;
        }

        return holder;
    }

    private void CopyTree(NodeImpl holder)
    {
        var waiting = new Stack<(NodeImpl Node, NodeImpl Parent)>([(top, holder)]);
        while (waiting.TryPop(out (NodeImpl Node, NodeImpl Parent) next))
        {
            (NodeImpl node, NodeImpl parent) = next;
            if (node != top && node.Next is { } sibling)
            {
                waiting.Push((sibling, parent));
            }

            FilterResult result = Judge(node);
            if (result == FilterResult.Accept)
            {
                NodeImpl copy = Copy(node, holder.Document);
                parent.AppendNew(copy);
                parent = copy;
            }

            bool entersIt = result == FilterResult.Skip || (result == FilterResult.Accept && node is ElementImpl);
            if (entersIt && node.First is { } child)
            {
                waiting.Push((child, parent));
            }
        }
    }

    // The parameters come first, so the filter is not asked about what they leave out.
    private FilterResult Judge(NodeImpl node) => node switch
    {
        DocumentImpl or DocumentFragmentImpl or EntityImpl => FilterResult.Skip,
        DocumentTypeImpl => FilterResult.Accept,
        CommentImpl when !settings.Has(Switches.Comments) => FilterResult.Reject,
        TextImpl text when !settings.Has(Switches.ElementContentWhitespace) && text.IsElementContentWhitespace => FilterResult.Reject,
        EntityReferenceImpl { First: not null } when !settings.Has(Switches.Entities) => FilterResult.Skip,
        AttrImpl when XmlNamespaces.DeclaredPrefix(node.NodeName) is not null =>
            settings.DropsDeclarations ? FilterResult.Reject : FilterResult.Accept,
        AttrImpl { Specified: false } when settings.DiscardsDefaults && node != top => FilterResult.Reject,
        _ => shown.Shows(node) ? filter!.AcceptNode(node) : FilterResult.Accept,
    };

    private NodeImpl Copy(NodeImpl node, DocumentImpl scratch)
    {
        NodeImpl copy = node switch
        {
            ElementImpl element => CopyElement(element, scratch, attribute => Judge(attribute) == FilterResult.Accept),
            CDATASectionImpl section when !settings.Has(Switches.CDataSections) => new PlainTextImpl(scratch, section.Data),
            _ => node.CopyAlone(scratch),
        };
        node.ShareRow(copy);
        if (node is EntityReferenceImpl)
        {
            Cloning.CopyDescendants(node, copy);
        }

        originals[copy] = node;
        return copy;
    }

    private ElementImpl CopyElement(ElementImpl element, DocumentImpl scratch, Func<AttrImpl, bool> isWanted)
    {
        var copy = (ElementImpl)element.CopyAlone(scratch);
        KeepFromFixUp(copy);
        foreach (AttrImpl attribute in Walks.AttributesOf(element).Where(isWanted))
        {
            copy.AppendNewAttribute(CopyAttribute(attribute, scratch));
        }

        return copy;
    }

    private AttrImpl CopyAttribute(AttrImpl attribute, DocumentImpl scratch)
    {
        bool keepsReferences = settings.Has(Switches.Entities);
        var copy = new AttrImpl(scratch, attribute.QName, keepsReferences ? null : attribute.Value);
        attribute.ShareRow(copy);
        if (keepsReferences)
        {
            Cloning.CopyDescendants(attribute, copy);
        }

        KeepFromFixUp(copy);
        copy.Set(NodeFlags.Defaulted, !attribute.Specified && settings.DiscardsDefaults);
        originals[copy] = attribute;
        return copy;
    }

    // The writer takes a Level 1 name as it is.
    private void KeepFromFixUp(NamedNodeImpl copy)
    {
        if (!settings.FixesNamespaces)
        {
            copy.Rename(new NodeName(copy.NodeName));
        }
    }
}

namespace W3cDom.Tree;

/// <summary><see cref="INode.CloneNode"/>: an exact copy within one document, or a copy of a whole document.</summary>
internal static class Cloning
{
    public static NodeImpl Clone(NodeImpl original, bool deep)
    {
        NodeImpl copy = CopyNode(original, original.Document, readOnly: false);

        // The children of these two are their value, so they come along even in a shallow clone.
        if (deep || original.NodeType is NodeType.Attribute or NodeType.EntityReference)
        {
            CopyDescendants(original, copy);
        }

        // A copied document has yet to notice its doctype and its root.
        (copy as DocumentImpl)?.FindRootAndDoctype();
        return copy;
    }

    /// <summary>Copies the descendants of <paramref name="original"/> into <paramref name="copy"/>, which is new and has none.</summary>
    public static void CopyDescendants(NodeImpl original, NodeImpl copy)
    {
        DocumentImpl owner = copy.Document;
        NodeImpl from = original;
        NodeImpl to = copy;
        while (true)
        {
            // Go down if there is anything to copy there; else on to the next sibling, climbing as far as that takes.
            NodeImpl? source = from.NodeType == to.NodeType && from.TryShareContent(to) ? null : from.First;
            while (source is null)
            {
                if (from == original)
                {
                    return;
                }

                source = from.Next;
                from = from.Parent!;
                to = to.Parent!;
            }

            NodeImpl child = CopyNode(source, owner, to.IsReadOnly);
            to.AppendNew(child);
            from = source;
            to = child;
        }
    }

    private static NodeImpl CopyNode(NodeImpl original, DocumentImpl owner, bool readOnly)
    {
        NodeImpl copy = original.CopyAlone(owner);
        original.ShareRow(copy);
        BaseUris.CopyEntityUri(original, copy);
        if (readOnly)
        {
            copy.Set(NodeFlags.ReadOnly, true);
        }

        if (original is ElementImpl element && !element.AttributeSlot.TryShareWith((ElementImpl)copy))
        {
            for (AttrImpl? attribute = element.FirstAttribute; attribute is not null; attribute = attribute.NextAttribute)
            {
                var attributeCopy = (AttrImpl)CopyNode(attribute, owner, readOnly);
                CopyDescendants(attribute, attributeCopy);
                attributeCopy.Set(NodeFlags.Defaulted, !attribute.Specified);
                attributeCopy.Set(NodeFlags.MarkedAsId, attribute.Has(NodeFlags.MarkedAsId));
                ((ElementImpl)copy).AppendNewAttribute(attributeCopy);
            }
        }

        return copy;
    }
}

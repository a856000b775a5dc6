using W3cDom.Tree;

namespace W3cDom.Level3;

/// <summary>Removes the kinds of node that the configuration does not want, and joins the text that is left.</summary>
internal static class Reshaping
{
    private const string CDataEnd = "]]>";

    public static IEnumerable<Finding> Apply(DocumentImpl document, Switches on)
    {
        foreach (NodeImpl node in Walks.NodesAndAttributes(document).Where(node => !node.IsReadOnly))
        {
            if (node is not AttrImpl { HasMadeChildren: false })
            {
                ReshapeChildren(node, on);
            }

            if (on.HasFlag(Switches.NormalizeCharacters))
            {
                Characters.Normalize(node);
            }

            if (node is CDATASectionImpl section && on.HasFlag(Switches.SplitCDataSections) && HoldsItsOwnEnd(section))
            {
                string message = $"{section.Describe()} holds \"{CDataEnd}\", so it was split there.";
                Split(section);
                yield return new Finding(section, "cdata-sections-splitted", message) { Severity = ErrorSeverity.Warning };
            }
        }
    }

    public static bool HoldsItsOwnEnd(CDATASectionImpl section) => section.Data.Contains(CDataEnd, StringComparison.Ordinal);

    private static void ReshapeChildren(NodeImpl parent, Switches on)
    {
        NodeImpl? child = parent.First;
        while (child?.Parent == parent)
        {
            child = child switch
            {
                CommentImpl when !on.HasFlag(Switches.Comments) => Replace(child, []),
                CDATASectionImpl section when !on.HasFlag(Switches.CDataSections) => Replace(child, [new PlainTextImpl(parent.Document, section.Data)]),
                EntityReferenceImpl { First: null } reference when CanNowExpand(reference) => Replace(child, [(NodeImpl)parent.Document.CreateEntityReference(child.NodeName)]),
                EntityReferenceImpl reference when !on.HasFlag(Switches.Entities) && IsExpanded(reference) =>
                    Replace(child, reference.ChildNodes.Select(part => Cloning.Clone((NodeImpl)part, deep: true))),
                _ => child.Next,
            };
        }

        Normalizing.JoinTexts(parent);
        child = on.HasFlag(Switches.ElementContentWhitespace) ? null : parent.First;
        while (child?.Parent == parent)
        {
            child = child is TextImpl { IsElementContentWhitespace: true } ? Replace(child, []) : child.Next;
        }
    }

    // The entity was declared after the reference had been made.
    private static bool CanNowExpand(EntityReferenceImpl reference) => EntityOf(reference)?.First is not null;

    // A reference to an entity that is undeclared or unread is all that is known of that content, so it stays.
    private static bool IsExpanded(EntityReferenceImpl reference) => reference.First is not null || EntityOf(reference)?.Declaration.Text?.Length == 0;

    private static EntityImpl? EntityOf(EntityReferenceImpl reference) => (EntityImpl?)reference.Document.Doctype?.Entities.GetNamedItem(reference.NodeName);

    /// <summary>Returns the node that now stands in the old one's place, which may need reshaping in its turn.</summary>
    private static NodeImpl? Replace(NodeImpl old, IEnumerable<NodeImpl> replacements)
    {
        NodeImpl parent = old.Parent!;
        if (old.WarnOfRemoval() && old.Parent != parent)
        {
            return parent.First;
        }

        using ChangeChannel.Hold hold = parent.HoldProgram();
        NodeImpl? after = old.Next;
        foreach (NodeImpl replacement in replacements)
        {
            parent.Link(replacement, after);
        }

        NodeImpl? next = old.Next;
        parent.Unlink(old);
        return next;
    }

    // Each cut goes between "]]" and ">". Cutting from the end copies each part once.
    private static void Split(CDATASectionImpl section)
    {
        using ChangeChannel.Hold hold = section.HoldProgram();
        string data = section.Data;
        int end = data.Length;
        while (section.Parent is { } parent && data.AsSpan(0, end).LastIndexOf(CDataEnd) is >= 0 and int found)
        {
            int cut = found + "]]".Length;
            var tail = new CDATASectionImpl(section.Document, data[cut..end]);
            section.Changes?.Announce(Change.TextSplit(section, cut, tail));
            parent.Link(tail, section.Next);
            end = cut;
        }

        section.Splice(end, data.Length - end, string.Empty);
    }
}

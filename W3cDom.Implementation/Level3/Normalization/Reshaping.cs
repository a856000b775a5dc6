using W3cDom.Tree;

namespace W3cDom.Level3;

/// <summary>Removes the kinds of node that the configuration does not want, and joins the text that is left.</summary>
internal static class Reshaping
{
    private const string CDataEnd = "]]>";

    public static IEnumerable<Finding> Apply(DocumentImpl document, Switches on)
    {
        // A mutation listener may move any node, so the walk follows no links, and goes by the children that it has seen.
        var waiting = new Stack<NodeImpl>([document]);
        while (waiting.TryPop(out NodeImpl? node))
        {
            bool hasLeft = node != document && (node.ParentOrOwner is null || node.Document != document);
            if (hasLeft || node.IsReadOnly)
            {
                continue;
            }

            if (node is not AttrImpl { HasMadeChildren: false } && node.HasChildNodes())
            {
                List<NodeImpl> children = ReshapeChildren(node, on);
                PushInOrder(waiting, node is AttrImpl ? [] : children);
            }

            PushInOrder(waiting, Walks.AttributesOf(node));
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

    private static void PushInOrder(Stack<NodeImpl> stack, IReadOnlyList<NodeImpl> nodes)
    {
        for (int i = nodes.Count - 1; i >= 0; i--)
        {
            stack.Push(nodes[i]);
        }
    }

    /// <summary>Returns the children that were not replaced, and the replacements of the others.</summary>
    private static List<NodeImpl> ReshapeChildren(NodeImpl parent, Switches on)
    {
        List<NodeImpl> kept = [];
        var waiting = new Stack<NodeImpl>();
        PushInOrder(waiting, parent.ChildrenNow());
        while (waiting.TryPop(out NodeImpl? child))
        {
            if (IsWanted(child, on))
            {
                kept.Add(child);
            }
            else if (MayRemove(parent, child))
            {
                // They may need reshaping in their turn.
                List<NodeImpl> replacements = ReplacementsFor(child);
                Replace(parent, child, replacements);
                PushInOrder(waiting, replacements);
            }
        }

        Normalizing.JoinTexts(parent);
        foreach (NodeImpl child in on.HasFlag(Switches.ElementContentWhitespace) ? [] : kept)
        {
            if (child is TextImpl { IsElementContentWhitespace: true } && MayRemove(parent, child))
            {
                parent.Unlink(child);
            }
        }

        return kept;
    }

    private static bool IsWanted(NodeImpl child, Switches on) => child switch
    {
        CommentImpl => on.HasFlag(Switches.Comments),
        CDATASectionImpl => on.HasFlag(Switches.CDataSections),
        EntityReferenceImpl reference => !CanNowExpand(reference) && (on.HasFlag(Switches.Entities) || !IsExpanded(reference)),
        _ => true,
    };

    private static List<NodeImpl> ReplacementsFor(NodeImpl child) => child switch
    {
        CDATASectionImpl section => [new PlainTextImpl(child.Document, section.Data)],
        EntityReferenceImpl reference when CanNowExpand(reference) => [(NodeImpl)child.Document.CreateEntityReference(child.NodeName)],
        _ => child.ChildrenNow().ConvertAll(part => Cloning.Clone(part, deep: true)),
    };

    // Warns of the removal. False if a mutation listener has taken the child away, before or then.
    private static bool MayRemove(NodeImpl parent, NodeImpl child) =>
        child.Parent == parent && (!child.WarnOfRemoval() || child.Parent == parent);

    // The entity was declared after the reference had been made.
    private static bool CanNowExpand(EntityReferenceImpl reference) => reference.First is null && EntityOf(reference)?.First is not null;

    // A reference to an entity that is undeclared or unread is all that is known of that content, so it stays.
    private static bool IsExpanded(EntityReferenceImpl reference) =>
        reference.First is not null || EntityOf(reference)?.Declaration.Text?.Length == 0;

    private static EntityImpl? EntityOf(EntityReferenceImpl reference) =>
        (EntityImpl?)reference.Document.Doctype?.Entities.GetNamedItem(reference.NodeName);

    private static void Replace(NodeImpl parent, NodeImpl old, List<NodeImpl> replacements)
    {
        using ChangeChannel.Hold hold = parent.HoldProgram();
        NodeImpl? after = old.Next;
        replacements.ForEach(replacement => parent.Link(replacement, after));
        parent.Unlink(old);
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

using W3cDom.Tree;

namespace W3cDom.Extensions;

/// <summary>
/// Fits the content of an element to the line that it has been given. Children that are in lines already are shifted, with their blank
/// lines and comments, and others are put on lines of their own. Mixed content stays as it is, with all that is in it.
/// </summary>
internal static class ContentLayout
{
    /// <param name="oldIndent">That of the line that it came from; null if it had no parent.</param>
    public static void Apply(NodeImpl top, string? oldIndent, string indent, string step)
    {
        var waiting = new Stack<(NodeImpl Node, string? OldIndent, string Indent)>([(top, oldIndent, indent)]);
        while (waiting.TryPop(out (NodeImpl Node, string? OldIndent, string Indent) next))
        {
            if (!HoldsOnlyMarkup(next.Node))
            {
                continue;
            }

            NodeImpl[] children = [.. next.Node.ChildNodes.Cast<NodeImpl>()];
            bool hasLines = Array.Exists(children, Lines.IsBreak);
            string? oldInner = hasLines ? Lines.IndentNear(children[0]) : null;
            if (hasLines)
            {
                Shift(children, oldInner, next.Indent, next.Indent + step);
            }
            else if (next.OldIndent is null)
            {
                PutInLines(next.Node, children, next.Indent, next.Indent + step);
            }

            // What was moved, or cloned from a laid-out place, keeps the elements that stand on one line.
            foreach (NodeImpl child in children)
            {
                waiting.Push((child, oldInner ?? next.OldIndent, next.Indent + step));
            }
        }
    }

    private static bool HoldsOnlyMarkup(NodeImpl node) => node is ElementImpl element
        && element.FindAttributeValue("xml:space") != "preserve"
        && element.ChildNodes.Any(child => child is not TextImpl)
        && element.ChildNodes.All(child => child is not (TextImpl or EntityReferenceImpl) || Lines.IsSpace((NodeImpl)child));

    // A line that was indented further than its siblings stays so.
    private static void Shift(NodeImpl[] children, string? oldInner, string outer, string inner)
    {
        foreach (PlainTextImpl space in children.Where(Lines.IsBreak).Cast<PlainTextImpl>())
        {
            int lineStart = space.Data.LastIndexOf('\n') + 1;
            string old = space.Data[lineStart..];
            string extra = oldInner is not null && old.StartsWith(oldInner, StringComparison.Ordinal)
                ? old[oldInner.Length..]
                : string.Empty;
            string indent = space.Next is null ? outer : inner + extra;
            if (indent != old)
            {
                space.Splice(lineStart, old.Length, indent);
            }
        }
    }

    private static void PutInLines(NodeImpl parent, NodeImpl[] children, string outer, string inner)
    {
        foreach (NodeImpl child in children)
        {
            if (Lines.IsSpace(child))
            {
                parent.Unlink(child);
            }
            else
            {
                parent.Link(new PlainTextImpl(parent.Document, "\n" + inner), child);
            }
        }

        parent.Link(new PlainTextImpl(parent.Document, "\n" + outer), null);
    }
}

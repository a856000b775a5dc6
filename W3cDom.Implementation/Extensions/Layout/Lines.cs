using W3cDom.Syntax;
using W3cDom.Tree;

namespace W3cDom.Extensions;

/// <summary>Reads the layout of a tree from its whitespace nodes.</summary>
internal static class Lines
{
    private const string UsualStep = "  ";

    // How many nodes are looked at to judge a list of children, or a document's step, so that a loop of edits stays linear.
    private const int Reach = 64;

    public static bool IsSpace(NodeImpl? node) => node is PlainTextImpl text && XmlChars.IsWhitespace(text.Data);

    /// <summary>Whether a node is whitespace in which a line ends.</summary>
    public static bool IsBreak(NodeImpl? node) => IsSpace(node) && node!.NodeValue!.Contains('\n');

    /// <summary>The whitespace between the start of its line and a node; null if something else is there too.</summary>
    public static string? IndentOf(NodeImpl node)
    {
        string indent = string.Empty;
        for (NodeImpl? before = node.Previous; IsSpace(before); before = before.Previous)
        {
            string space = before!.NodeValue!;
            indent = space[(space.LastIndexOf('\n') + 1)..] + indent;
            if (space.Contains('\n'))
            {
                return indent;
            }
        }

        return node.Parent is DocumentImpl ? string.Empty : null;
    }

    /// <summary>The indentation of the line on which a node starts, whatever else stands there.</summary>
    public static string IndentOfLine(NodeImpl node)
    {
        NodeImpl? at = node;
        for (int steps = 0; at is not null && steps < Reach; steps++)
        {
            if (IndentOf(at) is { } indent)
            {
                return indent;
            }

            at = at.Previous ?? at.Parent;
        }

        return string.Empty;
    }

    /// <summary>
    /// The indentation of the nearest child that begins a line, looking back from one and then on. An element is the better guide.
    /// </summary>
    public static string? IndentNear(NodeImpl? child)
    {
        string? ofOther = null;
        foreach (NodeImpl sibling in Around(child))
        {
            string? indent = IsSpace(sibling) ? null : IndentOf(sibling);
            if (indent is not null && sibling is ElementImpl)
            {
                return indent;
            }

            ofOther ??= indent;
        }

        return ofOther;
    }

    /// <summary>
    /// What one level adds, as seen at an element, above it, or else at the start of its tree. Null if no lines are seen at all.
    /// </summary>
    public static string? StepAt(NodeImpl element)
    {
        NodeImpl top = element;
        bool hasLines = false;
        NodeImpl? node = element;
        for (int steps = 0; node is not null && steps < Reach; (node, steps) = (node.Parent, steps + 1))
        {
            top = node;
            if (StepInto(node, ref hasLines) is { } step)
            {
                return step;
            }
        }

        node = top;
        for (int steps = 0; node is not null && steps < Reach; (node, steps) = (node.Following(top), steps + 1))
        {
            if (StepInto(node, ref hasLines) is { } step)
            {
                return step;
            }
        }

        // A root that is still empty shows no layout, and whoever asks for indentation there means to begin one.
        return hasLines || (element.First is null && element.Parent is not ElementImpl) ? UsualStep : null;
    }

    /// <summary>Whether there is text around a child, so that whitespace there is a part of what the content says.</summary>
    public static bool IsMixedNear(NodeImpl? child) => Around(child).Any(sibling => sibling is TextImpl && !IsSpace(sibling));

    public static bool PreservesSpace(NodeImpl element)
    {
        string? space = null;
        for (NodeImpl? node = element; node is not null && space is null; node = node.Parent)
        {
            space = (node as ElementImpl)?.FindAttributeValue("xml:space");
        }

        return space == "preserve";
    }

    private static string? StepInto(NodeImpl parent, ref bool hasLines)
    {
        hasLines |= IsBreak(parent.First);
        if (parent is not ElementImpl || IndentNear(parent.First) is not { } inner)
        {
            return null;
        }

        // Children that stand level with their parent are a habit only where all do, so the search goes on.
        string outer = IndentOfLine(parent);
        return inner.Length > outer.Length && inner.StartsWith(outer, StringComparison.Ordinal) ? inner[outer.Length..] : null;
    }

    private static IEnumerable<NodeImpl> Around(NodeImpl? child)
    {
        NodeImpl? node = child;
        for (int steps = 0; node is not null && steps < Reach; (node, steps) = (node.Previous, steps + 1))
        {
            yield return node;
        }

        node = child?.Next;
        for (int steps = 0; node is not null && steps < Reach; (node, steps) = (node.Next, steps + 1))
        {
            yield return node;
        }
    }
}

using System.Globalization;
using W3cDom.Syntax;
using W3cDom.Tree;

namespace W3cDom.Level3;

/// <summary>Unicode normalization form C, for "normalize-characters" and "check-character-normalization".</summary>
internal static class Characters
{
    /// <summary>False where the runtime has no Unicode tables, and so leaves a letter and its accent apart.</summary>
    public static bool CanNormalize => "e\u0301".Normalize().Length == 1;

    public static void Normalize(NodeImpl node)
    {
        if (node.NodeValue is not { } value || (Normalized(value) is var normal && normal == value))
        {
            return;
        }

        if (node is CharacterDataImpl data)
        {
            data.Store(normal);
        }
        else
        {
            node.NodeValue = normal;
        }
    }

    /// <summary>What "normalize-characters" adds to <see cref="INode.Normalize"/>.</summary>
    public static void NormalizeTexts(NodeImpl root)
    {
        foreach (NodeImpl node in Walks.NodesAndAttributes(root).Where(node => node is TextImpl or AttrImpl && !node.IsReadOnly).ToList())
        {
            Normalize(node);
        }
    }

    public static IEnumerable<Finding> Check(DocumentImpl document) =>
        from node in Walks.NodesAndAttributes(document)
        where !IsFullyNormalized(node.NodeName) || !IsFullyNormalized(node.NodeValue ?? string.Empty)
        select new Finding(
            node,
            "check-character-normalization-failure",
            $"{node.Describe()} is not in Unicode normalization form C, or starts with a combining character.");

    // Text that is not Unicode cannot be normalized, and is left for "well-formed" to report.
    private static string Normalized(string text) => XmlChars.FirstNonChar(text, xml11: true) is null ? text.Normalize() : text;

    // A combining character at the start could join whatever comes to stand before it.
    private static bool IsFullyNormalized(string text) =>
        text.Length == 0 || (Normalized(text) == text && CharUnicodeInfo.GetUnicodeCategory(text, 0) != UnicodeCategory.NonSpacingMark);
}

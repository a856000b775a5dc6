using System.Globalization;
using W3cDom.Level3;
using W3cDom.Syntax;
using W3cDom.Tree;

namespace W3cDom.LoadSave;

/// <summary>Unicode normalization form C for any subtree. Unlike in <c>NormalizeDocument</c>, names are normalized too.</summary>
internal static class NormalForm
{
    /// <summary>The nodes that are not normalized. A doctype only repeats the name of the root.</summary>
    public static IEnumerable<IDOMError> Check(NodeImpl top) =>
        from node in Walks.NodesAndAttributes(top)
        where node is not DocumentTypeImpl
        where !IsFullyNormalized(node.NodeName) || !IsFullyNormalized(node.NodeValue ?? string.Empty)
        select new Finding(
            node,
            "check-character-normalization-failure",
            $"{node.Describe()} is not in Unicode normalization form C, or starts with a combining character.");

    /// <summary>Normalizes all that is not read-only. It finds the attributes that could not be renamed.</summary>
    public static IEnumerable<IDOMError> Apply(NodeImpl top)
    {
        foreach (NodeImpl node in Walks.NodesAndAttributes(top).Where(node => !node.IsReadOnly).ToList())
        {
            Characters.Normalize(node);
            if (node is not NamedNodeImpl named || node.NodeName.IsNormalized())
            {
                continue;
            }

            string name = node.NodeName.Normalize();
            if (node is AttrImpl { Owner: { } owner } && owner.HasAttribute(name))
            {
                yield return new Finding(node, LSError.InvalidName, $"{node.Describe()} would get the name of another attribute.");
                continue;
            }

            named.Rename(node.LocalName is null ? new NodeName(name) : NodeName.InNamespace(node.NamespaceURI, name));
        }
    }

    // Text that is not Unicode is left for the writer to refuse.
    private static bool IsFullyNormalized(string text) =>
        text.Length == 0
        || XmlChars.FirstNonChar(text, xml11: true) is not null
        || (text.IsNormalized() && CharUnicodeInfo.GetUnicodeCategory(text, 0) != UnicodeCategory.NonSpacingMark);
}

using W3cDom.Level3;
using W3cDom.Tree;
using W3cDom.Writing;

namespace W3cDom.LoadSave;

/// <summary>"split-cdata-sections": finds the sections that the writer has to split.</summary>
internal static class CDataSplits
{
    /// <summary>A warning for each where that is allowed, and else an error.</summary>
    public static IEnumerable<IDOMError> Find(NodeImpl top, OutputFormat format, bool isAllowed)
    {
        // The content of a reference is not written.
        for (NodeImpl? node = top; node is not null; node = node is EntityReferenceImpl ? node.FollowingSubtree(top) : node.Following(top))
        {
            if (node is CDATASectionImpl section && WhatSplits(section, format) is { } what)
            {
                string cause = $"{node.Describe()} holds {what}";
                yield return isAllowed
                    ? new Finding(node, "cdata-sections-splitted", $"{cause}, so it was split there.") { Severity = ErrorSeverity.Warning }
                    : new Finding(node, LSError.InvalidCharacter, $"{cause}. Set \"split-cdata-sections\" to have it split there.");
            }
        }
    }

    private static string? WhatSplits(CDATASectionImpl section, OutputFormat format) =>
        Reshaping.HoldsItsOwnEnd(section) ? "\"]]>\""
        : format.Repertoire is { } repertoire && section.Data.EnumerateRunes().Any(rune => !repertoire.Contains(rune.Value))
            ? $"a character that {format.EncodingName} lacks"
            : null;
}

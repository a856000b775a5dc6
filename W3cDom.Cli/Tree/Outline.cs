using System.Globalization;
using System.Runtime.InteropServices;

namespace W3cDom.Cli;

/// <summary>
/// A document, or another node that has no parent, as rows, one node each, in document order. The text and the picture are both drawn
/// from it.
/// </summary>
internal sealed class Outline(INode top, int depth, int limit)
{
    // The margin starts again after this many levels, or the output would grow with the square of the depth.
    private const int MarginLevels = 24;

    public IEnumerable<OutlineRow> Rows => AllRows().Take(limit);

    /// <summary>Says how many nodes are past the limit; null if none is.</summary>
    public string? CutOff() => limit < int.MaxValue && AllRows().Count() is var all && all > limit
        ? string.Create(CultureInfo.InvariantCulture, $"… cut off after {limit:N0} of {all:N0} nodes. Raise --limit, or lower --depth.")
        : null;

    private static INode[] Members(INode node) => node switch
    {
        IElement { Attributes: { } attributes } => [.. attributes],
        IDocumentType doctype => [.. doctype.Entities, .. doctype.Notations],
        _ => [],
    };

    private static IEnumerable<OutlineRow> MemberRows(INode node, bool[] margin, int folded)
    {
        INode[] members = Members(node);
        return members.Select(member => new OutlineRow(member, Link.Member, member == members[^1], margin, folded));
    }

    /// <summary>Climbs to the next node in document order, and takes each level that it leaves off the margin.</summary>
    private static INode? Leave(INode node, List<bool> trunks)
    {
        for (INode left = node; left.ParentNode is { } parent; left = parent)
        {
            trunks.RemoveAt(trunks.Count - 1);
            if (left.NextSibling is { } next)
            {
                return next;
            }
        }

        return null;
    }

    private IEnumerable<OutlineRow> AllRows()
    {
        yield return new OutlineRow(top, Link.None, IsLast: true, [], HiddenChildren: HiddenChildren(top, 0));
        INode? node = FirstShownChild(top, 0);
        foreach (OutlineRow member in MemberRows(top, [node is not null], folded: 0))
        {
            yield return member;
        }

        List<bool> trunks = [];
        while (node is not null)
        {
            int level = trunks.Count + 1;
            int folded = trunks.Count / MarginLevels * MarginLevels;
            bool[] margin = CollectionsMarshal.AsSpan(trunks)[folded..].ToArray();
            bool last = node.NextSibling is null;
            yield return new OutlineRow(node, Link.Child, last, margin, folded, HiddenChildren(node, level));

            INode? child = FirstShownChild(node, level);
            foreach (OutlineRow member in MemberRows(node, [.. margin, !last, child is not null], folded))
            {
                yield return member;
            }

            trunks.Add(!last);
            node = child ?? Leave(node, trunks);
        }
    }

    private INode? FirstShownChild(INode node, int level) => level < depth ? node.FirstChild : null;

    private int HiddenChildren(INode node, int level) => level < depth ? 0 : node.ChildNodes.Length;
}

namespace W3cDom.Cli;

/// <summary>A node's line in an <see cref="Outline"/>.</summary>
/// <param name="IsLast">Whether it is the last child, or the last member.</param>
/// <param name="Trunks">For each column of the margin, whether a line runs through it to a later child.</param>
/// <param name="FoldedLevels">How many levels are left out of the margin, to keep it narrow.</param>
/// <param name="HiddenChildren">How many children lie below the depth that was asked for.</param>
internal sealed record OutlineRow(INode Node, Link Link, bool IsLast, bool[] Trunks, int FoldedLevels = 0, int HiddenChildren = 0)
{
    /// <summary>What stands in the margin for the levels that are left out; null if none is.</summary>
    public string? Fold => FoldedLevels > 0 ? $"[+{FoldedLevels}]" : null;
}

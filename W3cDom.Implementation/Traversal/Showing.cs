namespace W3cDom.Traversal;

/// <summary>The test that comes before any filter is asked.</summary>
internal static class Showing
{
    /// <summary>Whether the node's type is among the flags. The flag of each type is the bit that its number counts to.</summary>
    public static bool Shows(this WhatToShow shown, INode node) => ((int)shown & (1 << ((int)node.NodeType - 1))) != 0;
}

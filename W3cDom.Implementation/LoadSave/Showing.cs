using W3cDom.Traversal;

namespace W3cDom.LoadSave;

/// <summary>The test that both kinds of filter share.</summary>
internal static class Showing
{
    /// <summary>Whether the bit of the node's type is set.</summary>
    public static bool Shows(this WhatToShow shown, INode node) => ((int)shown & (1 << ((int)node.NodeType - 1))) != 0;
}

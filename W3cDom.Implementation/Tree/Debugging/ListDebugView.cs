using System.Diagnostics;

namespace W3cDom.Tree;

/// <summary>What a debugger lists under a list or a map: its nodes.</summary>
internal sealed class ListDebugView(LiveList list)
{
    [DebuggerBrowsable(DebuggerBrowsableState.RootHidden)]
    public INode[] Items => [.. list];
}

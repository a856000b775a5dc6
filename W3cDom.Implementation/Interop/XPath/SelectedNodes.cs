using W3cDom.Tree;

namespace W3cDom.Interop;

/// <summary>The result of a query: a list of nodes that later edits do not change.</summary>
internal sealed class SelectedNodes(INode[] nodes) : LiveList, INodeList
{
    public override int Length => nodes.Length;

    public override INode? Item(int index) => (uint)index < (uint)nodes.Length ? nodes[index] : null;
}

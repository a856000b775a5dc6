using W3cDom.Syntax;
using W3cDom.Tree;

namespace W3cDom.Interop;

/// <summary>
/// Remembers a fact about each node that follows from the same fact about its parent, so that asking costs no walk to the root.
/// When a child comes or goes, or an element is renamed, facts are checked again. Those that still hold are kept, because a transform
/// may write into the document that it reads.
/// </summary>
internal sealed class AncestorMemo<T>(DocumentImpl document, T outermost, Func<T, NodeImpl, T> derive)
    where T : class?
{
    private readonly Dictionary<NodeImpl, Entry> known = [];
    private readonly Stack<NodeImpl> pending = [];

    public T At(NodeImpl? node)
    {
        long version = document.Version;
        T fact = outermost;
        for (; node is not null; node = node.ParentOrOwner)
        {
            if (known.TryGetValue(node, out Entry entry) && entry.Version == version)
            {
                fact = entry.Fact;
                break;
            }

            pending.Push(node);
        }

        while (pending.TryPop(out NodeImpl? below))
        {
            // The other nodes are the ancestors of no element, and attributes can move without a new version.
            bool isKept = below is ElementImpl or EntityReferenceImpl or EntityImpl or DocumentImpl or DocumentFragmentImpl;
            fact = isKept ? Renew(below, fact, version) : derive(fact, below);
        }

        return fact;
    }

    private T Renew(NodeImpl node, T outer, long version)
    {
        NodeName? name = (node as ElementImpl)?.QName;
        bool stillHolds = known.TryGetValue(node, out Entry old) && old.Outer == outer && old.Name == name;
        T fact = stillHolds ? old.Fact : derive(outer, node);
        known[node] = new Entry(fact, outer, name, version);
        return fact;
    }

    /// <summary>A fact, what it was derived from, and the version of the tree at which that was last checked.</summary>
    private readonly record struct Entry(T Fact, T Outer, NodeName? Name, long Version);
}

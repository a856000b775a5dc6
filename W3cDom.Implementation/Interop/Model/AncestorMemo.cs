using W3cDom.Tree;

namespace W3cDom.Interop;

/// <summary>
/// Remembers a fact about each node that follows from the same fact about its parent, so that asking costs no walk to the root.
/// It starts afresh when an element comes, goes or is renamed.
/// </summary>
internal sealed class AncestorMemo<T>(DocumentImpl document, T outermost, Func<T, NodeImpl, T> derive)
{
    private readonly Dictionary<NodeImpl, T> known = [];
    private readonly Stack<NodeImpl> pending = [];
    private long version = document.Caches.Version;

    public T At(NodeImpl? node)
    {
        if (version != document.Caches.Version)
        {
            version = document.Caches.Version;
            known.Clear();
        }

        for (; node is not null && !known.ContainsKey(node); node = node.ParentOrOwner)
        {
            pending.Push(node);
        }

        T fact = node is null ? outermost : known[node];
        while (pending.TryPop(out NodeImpl? below))
        {
            fact = derive(fact, below);

            // The other nodes can move without a new version, and are the ancestors of no element.
            if (below is ElementImpl or EntityReferenceImpl or EntityImpl or DocumentImpl or DocumentFragmentImpl)
            {
                known[below] = fact;
            }
        }

        return fact;
    }
}

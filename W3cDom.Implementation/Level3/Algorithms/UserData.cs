using W3cDom.Tree;

namespace W3cDom.Level3;

/// <summary>The objects that users attach to nodes, and the calls to their handlers.</summary>
internal static class UserData
{
    public static object? Get(NodeImpl node, string key) =>
        key is null ? null : NodeState.Existing(node)?.UserData?.GetValueOrDefault(key).Data;

    public static object? Set(NodeImpl node, string key, object? data, UserDataCallback? handler)
    {
        ArgumentNullException.ThrowIfNull(key);
        object? old = Get(node, key);
        if (data is null)
        {
            NodeState.Existing(node)?.UserData?.Remove(key);
            return old;
        }

        (NodeState.Of(node).UserData ??= [])[key] = (data, handler);
        if (handler is not null)
        {
            node.Document.Listener<CopyListener>();
        }

        return old;
    }

    public static bool IsOn(NodeImpl node) => NodeState.Existing(node)?.UserData is { Count: > 0 };

    public static void Notify(UserDataOperation operation, NodeImpl node, NodeImpl? copy)
    {
        // A handler may set or remove data, so this goes through a snapshot.
        foreach ((string key, (object data, UserDataCallback? handler)) in NodeState.Existing(node)?.UserData?.ToArray() ?? [])
        {
            handler?.Invoke(operation, key, data, node, copy);
        }
    }

    // A handler may edit either tree, so all nodes are paired with their copies before the first is called.
    private static void NotifyOfCopy(NodeImpl original, NodeImpl copy, bool imported)
    {
        var found = new List<(NodeImpl From, NodeImpl To)>();
        var waiting = new Queue<(NodeImpl From, NodeImpl To)>([(original, copy)]);
        while (waiting.TryDequeue(out (NodeImpl From, NodeImpl To) pair))
        {
            if (IsOn(pair.From))
            {
                found.Add(pair);
            }

            foreach ((NodeImpl, NodeImpl) part in CopiedParts(pair.From, pair.To, imported))
            {
                waiting.Enqueue(part);
            }
        }

        found.ForEach(pair => Notify(imported ? UserDataOperation.Imported : UserDataOperation.Cloned, pair.From, pair.To));
    }

    // What is untouched has no nodes, and so no data. An import leaves out default attributes and the content of references.
    private static IEnumerable<(NodeImpl From, NodeImpl To)> CopiedParts(NodeImpl from, NodeImpl to, bool imported)
    {
        IEnumerable<(NodeImpl, NodeImpl)> parts = from switch
        {
            ElementImpl { HasMadeAttributes: true } element =>
                Chain(element.FirstAttribute).Where(node => !imported || ((AttrImpl)node).Specified).Zip(
                    Chain(((ElementImpl)to).FirstAttribute)),
            DocumentTypeImpl doctype => Declared(doctype).Zip(Declared((DocumentTypeImpl)to)),
            _ => [],
        };
        return from.HasMadeChildren && !(imported && from is EntityReferenceImpl)
            ? parts.Concat(Chain(from.First).Zip(Chain(to.First)))
            : parts;
    }

    private static IEnumerable<NodeImpl> Declared(DocumentTypeImpl doctype) => doctype.Entities.Concat(doctype.Notations).Cast<NodeImpl>();

    private static IEnumerable<NodeImpl> Chain(NodeImpl? first)
    {
        for (NodeImpl? node = first; node is not null; node = node.Next)
        {
            yield return node;
        }
    }

    private sealed class CopyListener : IChangeListener
    {
        public void OnChange(in Change change, ChangeChannel channel)
        {
            if (change.Kind is ChangeKind.Cloned or ChangeKind.Imported)
            {
                NotifyOfCopy(change.Node, change.Other!, imported: change.Kind == ChangeKind.Imported);
            }
            else if (change.Kind == ChangeKind.Adopted)
            {
                change.Node.Document.Listener<CopyListener>();
            }
        }
    }
}

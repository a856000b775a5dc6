namespace W3cDom.Traversal;

/// <summary>Where an iterator stands. Level 2 describes this and has no members for it, so they have the browsers' names.</summary>
public static class NodeIteratorPlace
{
    extension(INodeIterator iterator)
    {
        /// <summary>The node beside which the iterator stands: at first the root, and then the one that it gave last.</summary>
        public INode ReferenceNode => Ours(iterator).ReferenceNode;

        /// <summary>Whether the iterator stands before that node, and not after it.</summary>
        public bool PointerBeforeReferenceNode => !Ours(iterator).IsAfterReference;
    }

    private static NodeIterator Ours(INodeIterator iterator)
    {
        ArgumentNullException.ThrowIfNull(iterator);
        return iterator as NodeIterator
            ?? throw new DOMException(DOMExceptionCode.NotSupported, "the iterator belongs to another DOM implementation.");
    }
}

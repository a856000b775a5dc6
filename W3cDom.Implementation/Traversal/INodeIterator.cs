namespace W3cDom.Traversal;

/// <summary>
/// Steps through a subtree as a flat list in document order. It stands between two nodes, beside the one that it returned
/// last. If that node is removed it holds on to a neighbour, so it keeps its place in the list.
/// </summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-2-Traversal-Range/traversal.html#Traversal-NodeIterator"/>
public interface INodeIterator
{
    /// <summary>The top of the subtree that is traversed.</summary>
    INode Root { get; }

    /// <summary>The types of node that are shown.</summary>
    WhatToShow WhatToShow { get; }

    /// <summary>The filter; null if there is none.</summary>
    INodeFilter? Filter { get; }

    /// <summary>Whether the content of entity references is shown. <see cref="WhatToShow"/> decides on the references themselves.</summary>
    bool ExpandEntityReferences { get; }

    /// <summary>Steps over the next node and returns it; null at the end. The first is the root, if that is shown.</summary>
    /// <exception cref="DOMException">INVALID_STATE_ERR: the iterator is detached, or the call comes from its own filter.</exception>
    INode? NextNode();

    /// <summary>Steps back over the previous node and returns it; null at the start.</summary>
    /// <inheritdoc cref="NextNode" path="/exception"/>
    INode? PreviousNode();

    /// <summary>Ends the use of this iterator. One that is merely dropped is freed too.</summary>
    void Detach();
}

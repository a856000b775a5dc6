namespace W3cDom.Traversal;

/// <summary>
/// Moves through a subtree as a tree, in which the children of a skipped node take its place. Each move makes the node that
/// it returns current; one that returns null stays where it was.
/// </summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-2-Traversal-Range/traversal.html#Traversal-TreeWalker"/>
public interface ITreeWalker
{
    /// <summary>The top of the subtree that is traversed.</summary>
    INode Root { get; }

    /// <summary>The types of node that are shown.</summary>
    WhatToShow WhatToShow { get; }

    /// <summary>The filter; null if there is none.</summary>
    INodeFilter? Filter { get; }

    /// <summary>Whether the content of entity references is shown. <see cref="WhatToShow"/> decides on the references themselves.</summary>
    bool ExpandEntityReferences { get; }

    /// <summary>
    /// Where the next move starts: any node, even one that is hidden or outside the root. The walker goes wherever that node is moved.
    /// </summary>
    /// <exception cref="DOMException">NOT_SUPPORTED_ERR: it is set to null.</exception>
    INode CurrentNode { get; set; }

    /// <summary>Moves to the closest ancestor that is shown, but not above the root.</summary>
    INode? ParentNode();

    /// <summary>Moves to the first child that is shown.</summary>
    INode? FirstChild();

    /// <summary>Moves to the last child that is shown.</summary>
    INode? LastChild();

    /// <summary>Moves to the previous sibling that is shown.</summary>
    INode? PreviousSibling();

    /// <summary>Moves to the next sibling that is shown.</summary>
    INode? NextSibling();

    /// <summary>Moves to the previous node in document order that is shown.</summary>
    INode? PreviousNode();

    /// <summary>Moves to the next node in document order that is shown.</summary>
    INode? NextNode();
}

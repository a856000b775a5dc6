namespace W3cDom.Tree;

/// <summary>
/// What has happened to <see cref="Change.Node"/>. The factory methods of <see cref="Change"/> say what comes with each kind.
/// </summary>
internal enum ChangeKind
{
    /// <summary>It has become a child or an attribute.</summary>
    Added,

    /// <summary>A child is going to be removed, unless the program's own code does something else with it first.</summary>
    RemovalAhead,

    /// <summary>A child's replacement has been inserted. The program runs now, but the edit ends only with the child's removal.</summary>
    HalfReplaced,

    /// <summary>A child or an attribute is being removed, for certain. It is still in its place.</summary>
    Removing,

    /// <summary>A child or an attribute has been removed.</summary>
    Removed,

    /// <summary>Its data has changed; or an attribute's value has been set as a whole.</summary>
    ValueChanged,

    /// <summary>An element or an attribute has another name or prefix.</summary>
    Renamed,

    /// <summary>The end of a text is going into a new node. The cut and that node's insertion are announced next.</summary>
    TextSplit,

    /// <summary>A text's data has been appended to the text before it. Its removal is announced next.</summary>
    TextJoined,

    /// <summary>An attribute has been made an ID or ceased to be one; or a document has other rules for what an ID is.</summary>
    IdsChanged,

    /// <summary>A subtree has gone to another document. The old one announces it.</summary>
    Adopted,

    /// <summary>A subtree has been cloned. This is only a read, so several threads may announce it at once.</summary>
    Cloned,

    /// <summary>A subtree has been imported, which for its own document is only a read too.</summary>
    Imported,

    /// <summary><see cref="INode.Normalize"/> has done its work on a subtree.</summary>
    Normalized,
}

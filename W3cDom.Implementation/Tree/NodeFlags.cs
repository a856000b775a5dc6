namespace W3cDom.Tree;

/// <summary>The one-bit facts about a node.</summary>
[Flags]
internal enum NodeFlags : ushort
{
    None = 0,

    /// <summary>The node is a child of its container.</summary>
    HasParent = 1,

    /// <summary>The node has character data instead of children.</summary>
    HasData = 2,

    ReadOnly = 4,

    /// <summary>An attribute that comes from a default in the DTD.</summary>
    Defaulted = 8,

    /// <summary>The node's row is an index into <see cref="DocumentImpl.Positions"/>.</summary>
    HasPosition = 16,

    /// <summary>New text in which <see cref="ProcessingOptions.ParseEntities"/> has yet to look for references.</summary>
    MayHoldReferences = 32,

    /// <summary>An attribute that the user has made an ID of its element, whatever the DTD says.</summary>
    MarkedAsId = 64,

    /// <summary>The node, or the one that it is a clone of, was read from the source that its document keeps.</summary>
    FromSource = 128,

    /// <summary>Such a node still stands where it was read.</summary>
    InPlace = 256,

    /// <summary>Such a node is in its place, and nothing in it has been edited.</summary>
    AsRead = 512,

    SourceMarks = FromSource | InPlace | AsRead,
}

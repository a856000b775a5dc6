namespace W3cDom.Level3;

/// <summary>What has happened to a node that has user data.</summary>
public enum UserDataOperation
{
    /// <summary>NODE_CLONED: <see cref="INode.CloneNode"/> has copied it.</summary>
    Cloned = 1,

    /// <summary>NODE_IMPORTED: <see cref="IDocument.ImportNode"/> has copied it.</summary>
    Imported = 2,

    /// <summary>NODE_DELETED: never reported, since the garbage collector frees nodes.</summary>
    Deleted = 3,

    /// <summary>NODE_RENAMED: <c>RenameNode</c> has given it a new name.</summary>
    Renamed = 4,

    /// <summary>NODE_ADOPTED: <c>AdoptNode</c> has taken it.</summary>
    Adopted = 5,
}

namespace W3cDom.Tree;

/// <summary>The replacement text of an entity, which is parsed when it is first needed.</summary>
/// <param name="read">Gives null if the text has not been read or is not well-formed.</param>
internal sealed class EntitySource(Func<RowStore?> read)
{
    public bool IsWellFormed => read() is not null;

    /// <summary>Whether it is well-formed and makes no node.</summary>
    public bool IsEmpty => read() is { } rows && !rows[0].HasContent(0);

    /// <summary>Makes the entity's children, and returns the first.</summary>
    public NodeImpl? MakeChildren(EntityImpl entity) => read() is { } rows ? ChainFactory.Children(rows, 0, entity) : null;
}

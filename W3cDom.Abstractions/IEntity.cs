namespace W3cDom;

/// <summary>
/// An entity from the DTD. Its children are its parsed content, where that is known. It has no parent, and it and all
/// below it are read-only.
/// </summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-527DCFF2"/>
public interface IEntity : INode
{
    /// <summary>An external entity's public identifier, or null.</summary>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-D7303025"/>
    string? PublicId { get; }

    /// <summary>An external entity's system identifier, or null.</summary>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-D7C29F3E"/>
    string? SystemId { get; }

    /// <summary>The notation of an unparsed entity. Null for a parsed one.</summary>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-6ABAEB38"/>
    string? NotationName { get; }
}

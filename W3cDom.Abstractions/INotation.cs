namespace W3cDom;

/// <summary>
/// A notation from the DTD: a name for a format, such as that of an unparsed entity. It is read-only and has no parent.
/// </summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-5431D1B9"/>
public interface INotation : INode
{
    /// <summary>The public identifier, or null.</summary>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-54F2B4D0"/>
    string? PublicId { get; }

    /// <summary>The system identifier, or null.</summary>
    /// <seealso href="https://www.w3.org/TR/DOM-Level-2-Core/core.html#ID-E8AAB1D0"/>
    string? SystemId { get; }
}

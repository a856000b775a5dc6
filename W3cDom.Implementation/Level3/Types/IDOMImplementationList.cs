namespace W3cDom.Level3;

/// <summary>A list of implementations that does not change.</summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-3-Core/core.html#DOMImplementationList"/>
public interface IDOMImplementationList : IReadOnlyList<IDOMImplementation>
{
    /// <summary>How many there are.</summary>
    int Length { get; }

    /// <summary>The implementation at an index from 0; null if there is none.</summary>
    IDOMImplementation? Item(int index);
}

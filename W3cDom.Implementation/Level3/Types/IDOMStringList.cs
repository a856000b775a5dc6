namespace W3cDom.Level3;

/// <summary>A list of strings that does not change.</summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-3-Core/core.html#DOMStringList"/>
public interface IDOMStringList : IReadOnlyList<string>
{
    /// <summary>How many there are.</summary>
    int Length { get; }

    /// <summary>The string at an index from 0; null if there is none.</summary>
    string? Item(int index);

    /// <summary>Whether exactly this string is in the list.</summary>
    bool Contains(string? str);
}

namespace W3cDom.Level3;

/// <summary>Finds implementations by a list of features, each with an optional version, as in "XML 3.0 Traversal".</summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-3-Core/core.html#DOMImplementationSource"/>
public interface IDOMImplementationSource
{
    /// <summary>The first implementation that has all the features; null if none has.</summary>
    IDOMImplementation? GetDOMImplementation(string? features);

    /// <summary>Every implementation that has all the features.</summary>
    IDOMImplementationList GetDOMImplementationList(string? features);
}

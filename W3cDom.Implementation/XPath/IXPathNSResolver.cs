namespace W3cDom.XPath;

/// <summary>Tells what the prefixes in an expression mean.</summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-3-XPath/xpath.html#XPathNSResolver"/>
public interface IXPathNSResolver
{
    /// <summary>The namespace of a prefix; null if it has none.</summary>
    string? LookupNamespaceURI(string prefix);
}

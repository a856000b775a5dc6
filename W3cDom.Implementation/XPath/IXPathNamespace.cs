namespace W3cDom.XPath;

/// <summary>
/// A prefix in scope at an element, as the <c>namespace</c> axis finds it. It is read-only and in no tree. Its <c>Prefix</c> and
/// <c>LocalName</c> are the prefix, and its <c>NamespaceURI</c> and <c>NodeValue</c> are the namespace.
/// </summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-3-XPath/xpath.html#XPathNamespace"/>
public interface IXPathNamespace : INode
{
    /// <summary>The node type of these nodes, XPATH_NAMESPACE_NODE.</summary>
    const NodeType XPathNamespaceNode = (NodeType)13;

    /// <summary>The element at which it was found.</summary>
    IElement OwnerElement { get; }
}

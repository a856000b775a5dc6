namespace W3cDom.Traversal;

/// <summary>A filter's answer: the IDL's <c>FILTER_</c> constants.</summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-2-Traversal-Range/traversal.html#Traversal-NodeFilter"/>
public enum FilterResult
{
    /// <summary>Show the node.</summary>
    Accept = 1,

    /// <summary>Hide the node. A tree walker hides its descendants too; an iterator does not.</summary>
    Reject = 2,

    /// <summary>Hide the node, but consider its descendants.</summary>
    Skip = 3,
}

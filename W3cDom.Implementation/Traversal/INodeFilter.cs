namespace W3cDom.Traversal;

/// <summary>Decides which nodes an iterator or a tree walker shows.</summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-2-Traversal-Range/traversal.html#Traversal-NodeFilter"/>
public interface INodeFilter
{
    /// <summary>Judges a node of a type that is shown. An exception passes to the caller, and the traversal stays where it was.</summary>
    FilterResult AcceptNode(INode n);
}

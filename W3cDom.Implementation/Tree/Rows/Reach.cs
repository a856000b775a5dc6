namespace W3cDom.Tree;

/// <summary>How much of an untouched node's content is made at once.</summary>
internal enum Reach
{
    Children,
    Descendants,
    DescendantsAndAttributes,
}

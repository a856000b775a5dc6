namespace W3cDom.Selectors;

/// <summary>Where a step looks, seen from the element that the step before it matched.</summary>
internal enum Axis
{
    // A selector is matched from its right end, so its combinators lead up and back.
    Parent,
    Ancestors,
    PreviousSibling,
    EarlierSiblings,

    // The argument of :has() is matched from its left end, so the same combinators lead down and on.
    Children,
    Descendants,
    NextSibling,
    LaterSiblings,
}

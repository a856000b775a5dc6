namespace W3cDom.LoadSave;

/// <summary>A parser filter's answer: the IDL's <c>FILTER_</c> constants.</summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-3-LS/load-save.html#LS-LSParserFilter"/>
public enum ParserFilterResult
{
    /// <summary>Keep the node.</summary>
    Accept = 1,

    /// <summary>Leave out the node and all that is in it.</summary>
    Reject = 2,

    /// <summary>Put the node's children in its place.</summary>
    Skip = 3,

    /// <summary>End the document here. A finished node is kept; an element that has only started is not.</summary>
    Interrupt = 4,
}

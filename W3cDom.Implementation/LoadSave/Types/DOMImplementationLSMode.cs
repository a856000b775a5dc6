namespace W3cDom.LoadSave;

/// <summary>How a parser works: the IDL's <c>MODE_</c> constants.</summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-3-LS/load-save.html#LS-DOMImplementationLS"/>
public enum DOMImplementationLSMode
{
    /// <summary>A call returns when the document has been read.</summary>
    Synchronous = 1,

    /// <summary>A call returns at once, and an event brings the document. Not offered: use <c>DOMParser.LoadAsync</c>.</summary>
    Asynchronous = 2,
}

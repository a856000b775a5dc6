using W3cDom.Traversal;

namespace W3cDom.LoadSave;

/// <summary>Decides which nodes a parser keeps. It is not asked about a document, a doctype, the root element or attributes.</summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-3-LS/load-save.html#LS-LSParserFilter"/>
public interface ILSParserFilter
{
    /// <summary>The types of node that the filter is asked about. Others are kept.</summary>
    WhatToShow WhatToShow { get; }

    /// <summary>Judges an element by its start tag: it has its attributes, which may be changed, and no children yet.</summary>
    ParserFilterResult StartElement(IElement elementArg);

    /// <summary>Judges a finished node, after all that is in it. The node and its content may be changed.</summary>
    ParserFilterResult AcceptNode(INode nodeArg);
}

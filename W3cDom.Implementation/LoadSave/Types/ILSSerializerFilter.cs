using W3cDom.Traversal;

namespace W3cDom.LoadSave;

/// <summary>
/// Decides which nodes a serializer writes. A rejected node is left out with its content; of a skipped one, the children are written.
/// </summary>
/// <remarks>It is not asked about a document, fragment, doctype, entity, notation or namespace declaration.</remarks>
/// <seealso href="https://www.w3.org/TR/DOM-Level-3-LS/load-save.html#LS-LSSerializerFilter"/>
public interface ILSSerializerFilter : INodeFilter
{
    /// <summary>The types of node that the filter is asked about, which may include attributes. Others are written.</summary>
    WhatToShow WhatToShow { get; }
}

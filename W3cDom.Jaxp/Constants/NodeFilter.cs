using W3cDom.Traversal;

namespace W3cDom.Jaxp;

/// <summary>The constants of Java's <c>NodeFilter</c>. The interface itself is <see cref="INodeFilter"/>.</summary>
public static class NodeFilter
{
    /// <inheritdoc cref="FilterResult.Accept"/>
    public const FilterResult FILTER_ACCEPT = FilterResult.Accept;

    /// <inheritdoc cref="FilterResult.Reject"/>
    public const FilterResult FILTER_REJECT = FilterResult.Reject;

    /// <inheritdoc cref="FilterResult.Skip"/>
    public const FilterResult FILTER_SKIP = FilterResult.Skip;

    /// <inheritdoc cref="WhatToShow.All"/>
    public const WhatToShow SHOW_ALL = WhatToShow.All;

    /// <inheritdoc cref="WhatToShow.Element"/>
    public const WhatToShow SHOW_ELEMENT = WhatToShow.Element;

    /// <inheritdoc cref="WhatToShow.Attribute"/>
    public const WhatToShow SHOW_ATTRIBUTE = WhatToShow.Attribute;

    /// <inheritdoc cref="WhatToShow.Text"/>
    public const WhatToShow SHOW_TEXT = WhatToShow.Text;

    /// <inheritdoc cref="WhatToShow.CDATASection"/>
    public const WhatToShow SHOW_CDATA_SECTION = WhatToShow.CDATASection;

    /// <inheritdoc cref="WhatToShow.EntityReference"/>
    public const WhatToShow SHOW_ENTITY_REFERENCE = WhatToShow.EntityReference;

    /// <inheritdoc cref="WhatToShow.Entity"/>
    public const WhatToShow SHOW_ENTITY = WhatToShow.Entity;

    /// <inheritdoc cref="WhatToShow.ProcessingInstruction"/>
    public const WhatToShow SHOW_PROCESSING_INSTRUCTION = WhatToShow.ProcessingInstruction;

    /// <inheritdoc cref="WhatToShow.Comment"/>
    public const WhatToShow SHOW_COMMENT = WhatToShow.Comment;

    /// <inheritdoc cref="WhatToShow.Document"/>
    public const WhatToShow SHOW_DOCUMENT = WhatToShow.Document;

    /// <inheritdoc cref="WhatToShow.DocumentType"/>
    public const WhatToShow SHOW_DOCUMENT_TYPE = WhatToShow.DocumentType;

    /// <inheritdoc cref="WhatToShow.DocumentFragment"/>
    public const WhatToShow SHOW_DOCUMENT_FRAGMENT = WhatToShow.DocumentFragment;

    /// <inheritdoc cref="WhatToShow.Notation"/>
    public const WhatToShow SHOW_NOTATION = WhatToShow.Notation;
}

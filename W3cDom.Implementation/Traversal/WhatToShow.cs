namespace W3cDom.Traversal;

/// <summary>
/// The types of node that a traversal shows: the IDL's <c>SHOW_</c> constants. Others are skipped without asking the filter.
/// </summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-2-Traversal-Range/traversal.html#Traversal-NodeFilter"/>
[Flags]
public enum WhatToShow
{
    /// <summary>No node.</summary>
    None = 0,

    /// <summary>Elements.</summary>
    Element = 0x1,

    /// <summary>Attributes. They are nobody's children, so one is shown only as the root.</summary>
    Attribute = 0x2,

    /// <summary>Text nodes, but not CDATA sections.</summary>
    Text = 0x4,

    /// <summary>CDATA sections.</summary>
    CDATASection = 0x8,

    /// <summary>Entity references.</summary>
    EntityReference = 0x10,

    /// <summary>Entities. One is shown only as the root.</summary>
    Entity = 0x20,

    /// <summary>Processing instructions.</summary>
    ProcessingInstruction = 0x40,

    /// <summary>Comments.</summary>
    Comment = 0x80,

    /// <summary>Documents.</summary>
    Document = 0x100,

    /// <summary>Doctypes.</summary>
    DocumentType = 0x200,

    /// <summary>Document fragments.</summary>
    DocumentFragment = 0x400,

    /// <summary>Notations. One is shown only as the root.</summary>
    Notation = 0x800,

    /// <summary>Every node.</summary>
    All = ~0,
}

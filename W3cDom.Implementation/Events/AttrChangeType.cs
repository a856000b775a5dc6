namespace W3cDom.Events;

/// <summary>What a <c>DOMAttrModified</c> event tells of its attribute, with the IDL's numbers.</summary>
public enum AttrChangeType
{
    /// <summary>The event is of another type. The IDL has no name for this.</summary>
    None = 0,

    /// <summary>MODIFICATION: the attribute has been changed in its place.</summary>
    Modification = 1,

    /// <summary>ADDITION: the element has got the attribute.</summary>
    Addition = 2,

    /// <summary>REMOVAL: the element has lost the attribute.</summary>
    Removal = 3,
}

namespace W3cDom.Level3;

/// <summary>Where the other node of <c>CompareDocumentPosition</c> lies, seen from the node that is asked.</summary>
[Flags]
public enum DocumentPosition
{
    /// <summary>They are the same node.</summary>
    None = 0,

    /// <summary>DOCUMENT_POSITION_DISCONNECTED: they are in different trees.</summary>
    Disconnected = 1,

    /// <summary>DOCUMENT_POSITION_PRECEDING: the other node comes first.</summary>
    Preceding = 2,

    /// <summary>DOCUMENT_POSITION_FOLLOWING: the other node comes later.</summary>
    Following = 4,

    /// <summary>DOCUMENT_POSITION_CONTAINS: the other node is above this one.</summary>
    Contains = 8,

    /// <summary>DOCUMENT_POSITION_CONTAINED_BY: the other node is below this one.</summary>
    ContainedBy = 16,

    /// <summary>DOCUMENT_POSITION_IMPLEMENTATION_SPECIFIC: the DOM gives them no order, so this library chose one.</summary>
    ImplementationSpecific = 32,
}

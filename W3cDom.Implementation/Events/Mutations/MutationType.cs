namespace W3cDom.Events;

/// <summary>The seven mutation events. Each is named as its <see cref="IEvent.Type"/>.</summary>
internal enum MutationType
{
    DOMSubtreeModified,
    DOMNodeInserted,
    DOMNodeRemoved,
    DOMNodeRemovedFromDocument,
    DOMNodeInsertedIntoDocument,
    DOMAttrModified,
    DOMCharacterDataModified,
}

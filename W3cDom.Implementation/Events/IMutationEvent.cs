namespace W3cDom.Events;

/// <summary>An event that tells of an edit. A field that says nothing about this type of event is null.</summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-2-Events/events.html#Events-MutationEvent"/>
public interface IMutationEvent : IEvent
{
    /// <summary>The parent, for <c>DOMNodeInserted</c> and <c>DOMNodeRemoved</c>; the attribute, for <c>DOMAttrModified</c>.</summary>
    INode? RelatedNode { get; }

    /// <summary>The data or the attribute's value before the edit; null for an attribute that has been added.</summary>
    string? PrevValue { get; }

    /// <summary>The data or the attribute's value after the edit; null for an attribute that has been removed.</summary>
    string? NewValue { get; }

    /// <summary>The attribute's qualified name, for <c>DOMAttrModified</c>.</summary>
    string? AttrName { get; }

    /// <summary>What has happened to the attribute, for <c>DOMAttrModified</c>.</summary>
    AttrChangeType AttrChange { get; }

    /// <summary>As <see cref="IEvent.InitEvent"/>, with the fields of a mutation event.</summary>
    void InitMutationEvent(
        string typeArg,
        bool canBubbleArg,
        bool cancelableArg,
        INode? relatedNodeArg,
        string? prevValueArg,
        string? newValueArg,
        string? attrNameArg,
        AttrChangeType attrChangeArg);
}

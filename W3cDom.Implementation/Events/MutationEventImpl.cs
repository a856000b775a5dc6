namespace W3cDom.Events;

/// <summary>A mutation event, whether an edit has caused it or a program has made it.</summary>
internal sealed class MutationEventImpl : EventImpl, IMutationEvent
{
    public MutationEventImpl()
    {
    }

    public MutationEventImpl(MutationType type)
    {
        bool bubbles = type is not (MutationType.DOMNodeInsertedIntoDocument or MutationType.DOMNodeRemovedFromDocument);
        InitEvent(type.ToString(), bubbles, cancelableArg: false);
    }

    public INode? RelatedNode { get; set; }

    public string? PrevValue { get; set; }

    public string? NewValue { get; set; }

    public string? AttrName { get; set; }

    public AttrChangeType AttrChange { get; set; }

    public void InitMutationEvent(
        string typeArg,
        bool canBubbleArg,
        bool cancelableArg,
        INode? relatedNodeArg,
        string? prevValueArg,
        string? newValueArg,
        string? attrNameArg,
        AttrChangeType attrChangeArg)
    {
        if (!IsOnItsWay)
        {
            InitEvent(typeArg, canBubbleArg, cancelableArg);
            RelatedNode = relatedNodeArg;
            PrevValue = prevValueArg;
            NewValue = newValueArg;
            AttrName = attrNameArg;
            AttrChange = attrChangeArg;
        }
    }
}

namespace W3cDom.Events;

/// <summary>The parts of an event's way, with the IDL's numbers.</summary>
public enum PhaseType
{
    /// <summary>The event is not being dispatched. The IDL has no name for this.</summary>
    None = 0,

    /// <summary>CAPTURING_PHASE: on the way down through the target's ancestors.</summary>
    Capturing = 1,

    /// <summary>AT_TARGET: at the node that it was dispatched to.</summary>
    AtTarget = 2,

    /// <summary>BUBBLING_PHASE: on the way up through the target's ancestors.</summary>
    Bubbling = 3,
}

namespace W3cDom.Events;

/// <summary>Something that has happened to a node. It goes down to the node from the top of its tree, and may go up again.</summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-2-Events/events.html#Events-Event"/>
public interface IEvent
{
    /// <summary>The name that listeners are added for. It is empty until <see cref="InitEvent"/> is called.</summary>
    string Type { get; }

    /// <summary>The node that the event was dispatched to; null before that.</summary>
    INode? Target { get; }

    /// <summary>The node whose listeners are being called; null outside a dispatch.</summary>
    INode? CurrentTarget { get; }

    /// <summary>Which part of its way the event is on.</summary>
    PhaseType EventPhase { get; }

    /// <summary>Whether the event goes up through the ancestors after its target. Every event can be captured on its way down.</summary>
    bool Bubbles { get; }

    /// <summary>Whether <see cref="PreventDefault"/> has an effect.</summary>
    bool Cancelable { get; }

    /// <summary>When the event was made, in milliseconds since the start of 1970, UTC.</summary>
    long TimeStamp { get; }

    /// <summary>Keeps the event from further nodes. The other listeners of the current node still get it.</summary>
    void StopPropagation();

    /// <summary>Makes <c>DispatchEvent</c> return false, if the event is <see cref="Cancelable"/>. The event goes on.</summary>
    void PreventDefault();

    /// <summary>Prepares the event for a dispatch. The last call counts, and a call during a dispatch does nothing.</summary>
    void InitEvent(string eventTypeArg, bool canBubbleArg, bool cancelableArg);
}

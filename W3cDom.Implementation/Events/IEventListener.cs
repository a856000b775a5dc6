namespace W3cDom.Events;

/// <summary>What a program implements to get events. A lambda will do as well.</summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-2-Events/events.html#Events-EventListener"/>
public interface IEventListener
{
    /// <summary>Gets one event. An exception goes to the document's logger, and the dispatch goes on.</summary>
    void HandleEvent(IEvent evt);
}

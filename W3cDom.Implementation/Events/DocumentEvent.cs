using W3cDom.Syntax;
using W3cDom.Tree;

namespace W3cDom.Events;

/// <summary>Makes events.</summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-2-Events/events.html#Events-DocumentEvent"/>
public static class DocumentEvent
{
    extension(IDocument document)
    {
        /// <summary>Makes an event, which needs <see cref="IEvent.InitEvent"/> before it is dispatched.</summary>
        /// <param name="eventType"><c>"Events"</c>, or <c>"MutationEvents"</c> for an <see cref="IMutationEvent"/>.</param>
        /// <exception cref="DOMException">NOT_SUPPORTED_ERR: there is no such kind of event.</exception>
        public IEvent CreateEvent(string eventType)
        {
            DocumentImpl own = Own.Document(document);
            return eventType?.ToUpperInvariant() switch
            {
                "EVENTS" or "EVENT" => new EventImpl(),
                "MUTATIONEVENTS" or "MUTATIONEVENT" => new MutationEventImpl(),
                _ => throw own.Error(
                    DOMExceptionCode.NotSupported,
                    $"{Display.Quote(eventType)} is no kind of event here. Use \"Events\" or \"MutationEvents\", then InitEvent."),
            };
        }
    }
}

namespace W3cDom.Events;

/// <summary>What an event knows beyond Level 2's members.</summary>
public static class EventExtensions
{
    extension(IEvent evt)
    {
        /// <summary>Whether a listener has cancelled the event, in the current dispatch or else the last.</summary>
        /// <exception cref="DOMException">NOT_SUPPORTED_ERR: the event was not made by <c>CreateEvent</c>.</exception>
        public bool DefaultPrevented => EventImpl.Of(evt).IsCancelled;
    }
}

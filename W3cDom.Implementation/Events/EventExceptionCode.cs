namespace W3cDom.Events;

/// <summary>The causes of an <see cref="EventException"/>, with the IDL's numbers.</summary>
public enum EventExceptionCode
{
    /// <summary>UNSPECIFIED_EVENT_TYPE_ERR: an event was dispatched that has no type.</summary>
    UnspecifiedEventType = 0,
}

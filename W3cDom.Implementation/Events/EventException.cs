namespace W3cDom.Events;

/// <summary>A call broke a rule of DOM Level 2 Events, and no listener was called.</summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-2-Events/events.html#Events-EventException"/>
public class EventException : Exception
{
    /// <summary>Makes an exception whose message is the IDL's name for the code, a colon and <paramref name="message"/>.</summary>
    public EventException(EventExceptionCode code, string message)
        : base($"{IdlName(code)}: {message}")
    {
        Code = code;
    }

    /// <summary>Which rule was broken.</summary>
    public EventExceptionCode Code { get; }

    private static string IdlName(EventExceptionCode code) =>
        code == EventExceptionCode.UnspecifiedEventType ? "UNSPECIFIED_EVENT_TYPE_ERR" : $"Event error {code}";
}

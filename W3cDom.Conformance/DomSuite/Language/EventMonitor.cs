using W3cDom.Events;

namespace W3cDom.Conformance.DomSuite.Language;

/// <summary>The test language's event listener, which keeps each event under its phase.</summary>
internal sealed class EventMonitor : IEventListener
{
    // The IDL's numbers. They are not taken from the enum, so that its numbers are tested too.
    private const int Capturing = 1;
    private const int AtTarget = 2;
    private const int Bubbling = 3;

    private readonly List<(object Event, int Phase)> heard = [];

    public List<object> AllEvents => heard.ConvertAll(call => call.Event);

    public List<object> CapturedEvents => In(Capturing);

    public List<object> AtEvents => In(AtTarget);

    public List<object> BubbledEvents => In(Bubbling);

    public void HandleEvent(IEvent evt) => heard.Add((evt, (int)evt.EventPhase));

    private List<object> In(int phase) => [.. heard.Where(call => call.Phase == phase).Select(call => call.Event)];
}

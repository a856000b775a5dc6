using W3cDom.Syntax;
using W3cDom.Tree;

namespace W3cDom.Events;

/// <summary>An event, with the state of its dispatch. <see cref="EventFlow"/> moves it.</summary>
internal class EventImpl : IEvent
{
    public string Type { get; private set; } = string.Empty;

    public INode? Target { get; private set; }

    public INode? CurrentTarget { get; private set; }

    public PhaseType EventPhase { get; private set; }

    public bool Bubbles { get; private set; }

    public bool Cancelable { get; private set; }

    public long TimeStamp { get; } = DateTimeOffset.UtcNow.ToUnixTimeMilliseconds();

    internal bool IsStopped { get; private set; }

    internal bool IsCancelled { get; private set; }

    private protected bool IsOnItsWay => EventPhase != PhaseType.None;

    public void StopPropagation() => IsStopped = true;

    public void PreventDefault() => IsCancelled |= Cancelable;

    public void InitEvent(string eventTypeArg, bool canBubbleArg, bool cancelableArg)
    {
        if (!IsOnItsWay)
        {
            Type = eventTypeArg ?? string.Empty;
            Bubbles = canBubbleArg;
            Cancelable = cancelableArg;
            Start(null);
        }
    }

    internal static EventImpl Of(IEvent evt)
    {
        ArgumentNullException.ThrowIfNull(evt);
        return evt as EventImpl ?? throw new DOMException(
            DOMExceptionCode.NotSupported,
            $"the event {Display.Quote(evt.Type)} belongs to another implementation. Make one with CreateEvent.");
    }

    internal void RequireReadyFor(NodeImpl target)
    {
        if (Type.Length == 0)
        {
            string message = $"the event for {target.Describe()} has no type. Give it one with InitEvent.";
            throw new EventException(EventExceptionCode.UnspecifiedEventType, message);
        }

        if (IsOnItsWay)
        {
            string message = $"the event {Display.Quote(Type)} is being dispatched already. Make another with CreateEvent.";
            throw target.Error(DOMExceptionCode.InvalidState, message);
        }
    }

    /// <summary>Forgets what listeners did in an earlier dispatch.</summary>
    internal void Start(NodeImpl? target)
    {
        Target = target;
        IsStopped = false;
        IsCancelled = false;
    }

    internal void MoveTo(NodeImpl? node, PhaseType phase)
    {
        CurrentTarget = node;
        EventPhase = phase;
    }
}

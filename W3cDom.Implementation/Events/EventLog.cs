using Microsoft.Extensions.Logging;
using W3cDom.Syntax;
using W3cDom.Tree;

namespace W3cDom.Events;

/// <summary>Tells a document's logger what went wrong in a dispatch, which itself throws nothing.</summary>
internal static partial class EventLog
{
    private const string RunawayMessage = "Listeners have caused events within events {Depth} deep, the last being {Type} at {Node}. "
        + "No event is dispatched until the outermost has ended. Make the listener ignore what it causes itself.";

    public static void ListenerThrew(EventImpl evt, NodeImpl node, Exception error)
    {
        if (node.Document.Logger is { } logger)
        {
            ListenerThrew(logger, Display.Quote(evt.Type), node.Describe(), error);
        }
    }

    public static void RanAway(EventImpl evt, NodeImpl target, int depth)
    {
        if (target.Document.Logger is { } logger)
        {
            RanAway(logger, depth, Display.Quote(evt.Type), target.Describe());
        }
    }

    [LoggerMessage(EventId = 30, Level = LogLevel.Error, Message = "A listener for {Type} on {Node} threw. The dispatch goes on.")]
    private static partial void ListenerThrew(ILogger logger, string type, string node, Exception error);

    [LoggerMessage(EventId = 31, Level = LogLevel.Error, Message = RunawayMessage)]
    private static partial void RanAway(ILogger logger, int depth, string type, string node);
}

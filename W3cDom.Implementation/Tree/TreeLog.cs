using Microsoft.Extensions.Logging;

namespace W3cDom.Tree;

/// <summary>Tells a document's logger the detail behind a <see cref="DOMException"/>: where in the tree the call was made.</summary>
internal static partial class TreeLog
{
    private const int MaxSteps = 32;

    public static void Refused(ILogger? logger, NodeImpl node, DOMException error)
    {
        if (logger?.IsEnabled(LogLevel.Error) == true)
        {
            string path = PathOf(node);
            Refused(logger, path, error.Message);
        }
    }

    private static string PathOf(NodeImpl node)
    {
        var steps = new Stack<string>();
        for (NodeImpl? step = node; step is not null && steps.Count < MaxSteps; step = step.ParentOrOwner)
        {
            steps.Push((step is AttrImpl ? "@" : null) + Syntax.Display.Text(step.NodeName));
        }

        return string.Join('/', steps);
    }

    [LoggerMessage(EventId = 10, Level = LogLevel.Error, Message = "A call on {Path} was refused. {Reason}")]
    private static partial void Refused(ILogger logger, string path, string reason);
}

using System.Runtime.CompilerServices;
using W3cDom.Tree;

namespace W3cDom.Events;

/// <summary>Counts the dispatches within dispatches on a thread, and stops listeners that cause their own events without end.</summary>
internal static class Nesting
{
    private const int MaxDepth = 200;

    [ThreadStatic]
    private static int depth;

    // Lasts until the outermost dispatch ends. A mere limit would let a listener that causes two events run 2^200 times.
    [ThreadStatic]
    private static bool hasRunAway;

    /// <summary>False if the event must be dropped. After true, call <see cref="Leave"/>.</summary>
    public static bool TryEnter(EventImpl evt, NodeImpl target)
    {
        if (hasRunAway)
        {
            return false;
        }

        if (depth == MaxDepth || (depth > 0 && !RuntimeHelpers.TryEnsureSufficientExecutionStack()))
        {
            hasRunAway = true;
            EventLog.RanAway(evt, target, depth);
            return false;
        }

        depth++;
        return true;
    }

    public static void Leave()
    {
        depth--;
        hasRunAway &= depth > 0;
    }
}

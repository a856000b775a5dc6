namespace W3cDom.Tree;

/// <summary>
/// The one way by which a document's changes reach its caches and the modules above the tree. A document gets a channel with its
/// first listener, so until then an edit pays one test for null.
/// <para>
/// The program's own code, such as a mutation listener, may edit the tree. So it is deferred until every listener has heard
/// the change, and while a <see cref="Hold"/> lasts, until the edit of several steps is whole.
/// </para>
/// </summary>
internal sealed class ChangeChannel
{
    // Readers subscribe too, so the array is replaced rather than changed.
    private IChangeListener[] listeners = [];
    private List<Action>? deferred;
    private int holds;
    private bool areWarningsWanted;

    /// <summary>Whether <see cref="ChangeKind.RemovalAhead"/> is announced. It serves to run the program, which a hold forbids.</summary>
    public bool GivesWarnings => areWarningsWanted && holds == 0;

    /// <summary>A listener that needs <see cref="ChangeKind.RemovalAhead"/> says so, for the others need not pay for it.</summary>
    public void AskForWarnings() => areWarningsWanted = true;

    /// <summary>The document's one listener of this type, which is subscribed now if it was not. Readers that race get the same.</summary>
    public T Listener<T>()
        where T : class, IChangeListener, new() => OnePerType.FindOrAdd<IChangeListener, T>(ref listeners);

    /// <summary>The document's listener of this type; null if it has none.</summary>
    public T? Find<T>()
        where T : class, IChangeListener => OnePerType.Find<IChangeListener, T>(listeners);

    /// <summary>Tells every listener. True if the program's code has run, and so may have changed anything.</summary>
    public bool Announce(in Change change)
    {
        foreach (IChangeListener listener in listeners)
        {
            listener.OnChange(change, this);
        }

        // The program waits for "Removed", which follows for certain.
        return change.Kind != ChangeKind.Removing && RunDeferred();
    }

    /// <summary>
    /// Has a call into the program made as soon as the tree is whole. Calls are made in the order in which they were given.
    /// </summary>
    public void Defer(Action call) => (deferred ??= []).Add(call);

    /// <summary>Makes an edit that spans two documents. The program runs only when neither is held, for it may edit either.</summary>
    public static void HoldBoth(ChangeChannel? first, ChangeChannel? second, Action edit)
    {
        first?.holds += 1;
        second?.holds += 1;
        try
        {
            edit();
        }
        finally
        {
            first?.holds -= 1;
            second?.holds -= 1;
            first?.RunDeferred();
            second?.RunDeferred();
        }
    }

    private bool RunDeferred()
    {
        if (deferred is not { } due || holds > 0)
        {
            return false;
        }

        // The edits that these calls make collect calls of their own.
        deferred = null;
        due.ForEach(call => call());
        return true;
    }

    /// <summary>Keeps the program's code from running until it is disposed.</summary>
    public readonly ref struct Hold
    {
        private readonly ChangeChannel? channel;

        public Hold(ChangeChannel? channel)
        {
            this.channel = channel;
            channel?.holds += 1;
        }

        public void Dispose()
        {
            channel?.holds -= 1;
            channel?.RunDeferred();
        }
    }
}

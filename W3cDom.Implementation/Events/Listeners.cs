namespace W3cDom.Events;

/// <summary>One node's listeners, oldest first. It is an attachment, so it moves with the node and is not copied.</summary>
internal sealed class Listeners
{
    private readonly List<Entry> entries = [];

    public IReadOnlyList<Entry> All => entries;

    /// <summary>False if it is there already.</summary>
    public bool Add(string type, object listener, bool captures)
    {
        if (Find(type, listener, captures) is not null)
        {
            return false;
        }

        entries.Add(new Entry(type, listener, captures));
        return true;
    }

    /// <summary>False if it is not there.</summary>
    public bool Remove(string type, object listener, bool captures)
    {
        if (Find(type, listener, captures) is not { } entry)
        {
            return false;
        }

        entry.IsRemoved = true;
        return entries.Remove(entry);
    }

    /// <summary>A copy, so that a listener that is added to a node misses the event that is at the node.</summary>
    public List<Entry> For(string type, bool captures) => entries.FindAll(entry => entry.IsFor(type, captures));

    private Entry? Find(string type, object listener, bool captures) =>
        entries.Find(entry => entry.IsFor(type, captures) && entry.Calls(listener));

    /// <param name="listener">An <see cref="IEventListener"/>, or an <see cref="Action{T}"/> that takes the event.</param>
    internal sealed class Entry(string type, object listener, bool captures)
    {
        public string Type => type;

        public bool Captures => captures;

        /// <summary>Tells a dispatch that has copied this entry not to call it.</summary>
        public bool IsRemoved { get; set; }

        public bool IsFor(string eventType, bool capturing) => captures == capturing && type == eventType;

        // Naming a method twice makes two delegates, which are equal.
        public bool Calls(object other) => listener is Delegate method ? method.Equals(other) : listener == other;

        public void Call(IEvent evt)
        {
            if (listener is Action<IEvent> action)
            {
                action(evt);
            }
            else
            {
                ((IEventListener)listener).HandleEvent(evt);
            }
        }
    }
}

using System.Runtime.CompilerServices;
using W3cDom.Tree;

namespace W3cDom.Events;

/// <summary>Makes every node a target of events.</summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-2-Events/events.html#Events-EventTarget"/>
public static class EventTarget
{
    extension(INode node)
    {
        /// <summary>Has a listener called for events of a type. Adding it again with the same arguments does nothing.</summary>
        /// <param name="type">The event's name, such as <c>"DOMNodeInserted"</c>. Case matters.</param>
        /// <param name="listener">What to call.</param>
        /// <param name="useCapture">
        /// True for events on their way down to a descendant. False for events at this node, and those that bubble up to it.
        /// </param>
        [OverloadResolutionPriority(1)]
        public void AddEventListener(string type, IEventListener listener, bool useCapture = false) =>
            Add(Own.Node(node), type, listener, useCapture);

        /// <summary>As the other <c>AddEventListener</c>, for a lambda or a method.</summary>
        public void AddEventListener(string type, Action<IEvent> listener, bool useCapture = false) =>
            Add(Own.Node(node), type, listener, useCapture);

        /// <summary>Undoes the <c>AddEventListener</c> that had these arguments, if any: at once, even within a dispatch.</summary>
        [OverloadResolutionPriority(1)]
        public void RemoveEventListener(string type, IEventListener listener, bool useCapture = false) =>
            Remove(Own.Node(node), type, listener, useCapture);

        /// <summary>As the other <c>RemoveEventListener</c>, for a lambda that was kept in a variable, or for a method.</summary>
        public void RemoveEventListener(string type, Action<IEvent> listener, bool useCapture = false) =>
            Remove(Own.Node(node), type, listener, useCapture);

        /// <summary>Sends an event down to this node and, if it bubbles, up again.</summary>
        /// <returns>False if a listener has cancelled it.</returns>
        /// <exception cref="EventException">UNSPECIFIED_EVENT_TYPE_ERR: the event has no type.</exception>
        /// <exception cref="DOMException">
        /// INVALID_STATE_ERR: it is being dispatched already. NOT_SUPPORTED_ERR: it was not made by <c>CreateEvent</c>.
        /// </exception>
        public bool DispatchEvent(IEvent evt)
        {
            NodeImpl target = Own.Node(node);
            EventImpl own = EventImpl.Of(evt);
            own.RequireReadyFor(target);
            EventFlow.Dispatch(own, target);
            return !own.IsCancelled;
        }
    }

    private static void Add(NodeImpl node, string type, object listener, bool useCapture)
    {
        ArgumentNullException.ThrowIfNull(type);
        ArgumentNullException.ThrowIfNull(listener);
        if (node.Attach<Listeners>().Add(type, listener, useCapture))
        {
            MutationFollower.CountListeners(node, type, useCapture, 1);
        }
    }

    private static void Remove(NodeImpl node, string type, object listener, bool useCapture)
    {
        if (node.Attached<Listeners>()?.Remove(type, listener, useCapture) == true)
        {
            MutationFollower.CountListeners(node, type, useCapture, -1);
        }
    }
}

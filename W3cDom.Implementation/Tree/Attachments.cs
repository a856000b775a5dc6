using System.Runtime.CompilerServices;

namespace W3cDom.Tree;

/// <summary>
/// What caches and modules keep for a node, one object of each type. It lies in a table beside the nodes, so the many that have
/// none pay nothing. It lives as long as its node, goes with it to another document, and is not copied.
/// </summary>
internal static class Attachments
{
    private static readonly ConditionalWeakTable<NodeImpl, Shelf> Shelves = [];

    public static T? Find<T>(NodeImpl node)
        where T : class => Shelves.TryGetValue(node, out Shelf? shelf) ? shelf.Find<T>() : null;

    public static T FindOrAdd<T>(NodeImpl node)
        where T : class, new() => Shelves.GetValue(node, _ => new Shelf()).FindOrAdd<T>();

    private sealed class Shelf
    {
        private object[] items = [];

        public T? Find<T>()
            where T : class => OnePerType.Find<object, T>(items);

        public T FindOrAdd<T>()
            where T : class, new() => OnePerType.FindOrAdd<object, T>(ref items);
    }
}

using System.Globalization;
using System.Runtime.CompilerServices;
using W3cDom.Syntax;

namespace W3cDom.Writing;

/// <summary>
/// What each prefix means at this point of the output. Every operation takes constant time, however many are in scope.
/// The prefix "" is the default namespace, and the URI "" is none.
/// </summary>
internal sealed class PrefixBindings
{
    private readonly Dictionary<string, string> uris = new() { ["xml"] = XmlNamespaces.Xml };
    private readonly Dictionary<string, string> prefixes = new() { [XmlNamespaces.Xml] = "xml" };
    private readonly List<(string Prefix, string Uri, string OldUri, string? OldPrefix)> undo = [];

    // Pairs found to be in scope, by a cheap hash of the prefix. Names share their strings, so most hits compare references only.
    private RecentPairs recent;
    private string defaultUri = string.Empty;
    private (string Prefix, string? Uri) lastMade = (string.Empty, null);
    private int made;

    /// <summary>A point to come back to with <see cref="Restore"/>.</summary>
    public int Mark => undo.Count;

    public string UriOf(string prefix) => prefix.Length == 0 ? defaultUri : uris.GetValueOrDefault(prefix, string.Empty);

    /// <summary>A prefix, never "", that is bound to the URI; null if none is at hand.</summary>
    public string? PrefixOf(string uri) => prefixes.TryGetValue(uri, out string? prefix) && UriOf(prefix) == uri ? prefix : null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsDefault(string? uri) => uri is null ? defaultUri.Length == 0 : uri == defaultUri;

    public bool IsBound(string prefix, string uri)
    {
        ref (string? Prefix, string? Uri) slot = ref recent[SlotOf(prefix)];
        if (slot.Prefix == prefix && slot.Uri == uri)
        {
            return true;
        }

        bool bound = UriOf(prefix) == uri;
        slot = bound ? (prefix, uri) : slot;
        return bound;
    }

    public void Bind(string prefix, string uri)
    {
        undo.Add((prefix, uri, UriOf(prefix), prefixes.GetValueOrDefault(uri)));
        Set(prefix, uri);
        if (prefix.Length > 0)
        {
            prefixes[uri] = prefix;
        }
    }

    /// <summary>Makes up a prefix that is not in scope: the same as last time, for a run of names in one namespace.</summary>
    public string NewPrefix(string uri)
    {
        while (lastMade.Uri != uri || uris.ContainsKey(lastMade.Prefix))
        {
            lastMade = (string.Create(CultureInfo.InvariantCulture, $"ns{++made}"), uri);
        }

        return lastMade.Prefix;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Restore(int mark)
    {
        while (undo.Count > mark)
        {
            UndoLast();
        }
    }

    private static int SlotOf(string prefix) => ((prefix[0] * 7) + (prefix[^1] * 3) + prefix.Length) & 31;

    private void UndoLast()
    {
        (string prefix, string uri, string oldUri, string? oldPrefix) = undo[^1];
        undo.RemoveAt(undo.Count - 1);
        Set(prefix, oldUri);
        if (oldPrefix is null)
        {
            prefixes.Remove(uri);
        }
        else
        {
            prefixes[uri] = oldPrefix;
        }
    }

    private void Set(string prefix, string uri)
    {
        if (prefix.Length == 0)
        {
            defaultUri = uri;
            return;
        }

        recent[SlotOf(prefix)] = default;
        if (uri.Length == 0)
        {
            uris.Remove(prefix);
        }
        else
        {
            uris[prefix] = uri;
        }
    }

    [InlineArray(32)]
    private struct RecentPairs
    {
        private (string? Prefix, string? Uri) first;
    }
}

using System.Globalization;
using System.Runtime.CompilerServices;
using W3cDom.Syntax;

namespace W3cDom.Writing;

/// <summary>
/// What each prefix means at this point of the output. Every operation takes constant time, however many are in scope.
/// The prefix "" is the default namespace, and the URI "" is none.
/// </summary>
/// <param name="stem">What the prefixes that it makes up start with.</param>
internal sealed class PrefixBindings(string stem = "ns")
{
    private readonly Dictionary<string, string> uris = new() { ["xml"] = XmlNamespaces.Xml };
    private readonly Dictionary<string, string> prefixes = new() { [XmlNamespaces.Xml] = "xml" };
    private readonly List<(string Prefix, string Uri, string OldUri, string? OldPrefix)> undo = [];

    // Pairs found to be in scope, by a cheap hash of the prefix. Names share their strings, so most hits compare references only.
    private RecentPairs recent;
    private string defaultUri = string.Empty;

    // Every made-up prefix with a lower number is in scope.
    private int firstFree = 1;

    /// <summary>A point to come back to with <see cref="Restore"/>.</summary>
    public int Mark => undo.Count;

    /// <summary>Whether some bindings were made by no tag of the output, so that the next tag must declare them.</summary>
    public bool HasUnwritten { get; set; }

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

    /// <summary>
    /// Makes up a prefix: the first of ns1, ns2, … that is not in scope, whatever has been written outside the open elements.
    /// </summary>
    public string NewPrefix()
    {
        while (uris.ContainsKey(MadeUp(firstFree)))
        {
            firstFree++;
        }

        return MadeUp(firstFree);
    }

    /// <summary>Makes the bindings that another has made, in the same order.</summary>
    public void BindAllOf(PrefixBindings other) => other.undo.ForEach(binding => Bind(binding.Prefix, binding.Uri));

    /// <summary>What a tag would have to declare to bring all this into scope.</summary>
    public IEnumerable<KeyValuePair<string, string>> Declarations() =>
        uris.Append(new(string.Empty, defaultUri)).Where(binding => binding.Key != "xml" && binding.Value.Length > 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Restore(int mark)
    {
        while (undo.Count > mark)
        {
            UndoLast();
        }
    }

    private static int SlotOf(string prefix) => ((prefix[0] * 7) + (prefix[^1] * 3) + prefix.Length) & 31;

    private string MadeUp(int number) => string.Create(CultureInfo.InvariantCulture, $"{stem}{number}");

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
            ReadOnlySpan<char> digits = prefix.StartsWith(stem, StringComparison.Ordinal) ? prefix.AsSpan(stem.Length) : [];
            if (!digits.IsEmpty && int.TryParse(digits, CultureInfo.InvariantCulture, out int number) && number > 0)
            {
                firstFree = Math.Min(firstFree, number);
            }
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

namespace W3cDom.Selectors;

/// <summary>
/// Keeps some recent selectors parsed, for a loop that calls <c>Matches</c> would spend most of its time on parsing.
/// A parsed selector never changes and holds no node, so all threads and documents share it.
/// </summary>
internal static class SelectorCache
{
    private const int Slots = 64;
    private const int MaxLength = 1000;

    private static readonly Entry?[] Entries = new Entry?[Slots];

    public static SelectorList Parse(string text, IReadOnlyDictionary<string, string>? namespaces)
    {
        // The caller may change the namespaces between calls.
        if (namespaces is not null || text.Length > MaxLength)
        {
            return SelectorParser.Parse(text, namespaces);
        }

        uint slot = (uint)text.GetHashCode() % Slots;
        Entry? entry = Entries[slot];
        if (entry?.Text != text)
        {
            Entries[slot] = entry = new Entry(text, SelectorParser.Parse(text, null));
        }

        return entry.Selectors;
    }

    private sealed record Entry(string Text, SelectorList Selectors);
}

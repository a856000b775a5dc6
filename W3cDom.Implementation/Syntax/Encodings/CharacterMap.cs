using System.Buffers;

namespace W3cDom.Syntax;

/// <summary>Replaces a few characters by others, and passes quickly over the rest.</summary>
internal sealed class CharacterMap
{
    private readonly Dictionary<char, char> replacements = [];
    private readonly SearchValues<char> replaced;

    public CharacterMap(IEnumerable<(ulong From, ulong To)> pairs)
    {
        foreach ((ulong from, ulong to) in pairs)
        {
            replacements.TryAdd((char)from, (char)to);
        }

        replaced = SearchValues.Create([.. replacements.Keys]);
    }

    public bool Changes(ReadOnlySpan<char> text) => text.ContainsAny(replaced);

    public void Apply(Span<char> text)
    {
        while (text.IndexOfAny(replaced) is >= 0 and int found)
        {
            text[found] = replacements[text[found]];
            text = text[(found + 1)..];
        }
    }
}

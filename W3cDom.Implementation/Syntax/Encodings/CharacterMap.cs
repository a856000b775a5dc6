using System.Collections;

namespace W3cDom.Syntax;

/// <summary>Replaces a few characters by others, and passes quickly over the rest.</summary>
internal sealed class CharacterMap
{
    private readonly Dictionary<int, int> replacements = [];
    private readonly BitArray isReplaced = new(char.MaxValue + 1);

    /// <summary>The first replacement that is added for a character is the one that counts.</summary>
    public void Add(char from, char to)
    {
        replacements.TryAdd(from, to);
        isReplaced[from] = true;
    }

    public bool Changes(ReadOnlySpan<char> text)
    {
        foreach (char c in text)
        {
            if (isReplaced[c])
            {
                return true;
            }
        }

        return false;
    }

    public void Apply(Span<char> text)
    {
        foreach (ref char c in text)
        {
            if (isReplaced[c])
            {
                c = (char)replacements[c];
            }
        }
    }
}

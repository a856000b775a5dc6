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

    public bool Changes(ReadOnlySpan<char> text) => IndexOfReplaced(text) >= 0;

    public void Apply(Span<char> text)
    {
        while (IndexOfReplaced(text) is >= 0 and int found)
        {
            text[found] = (char)replacements[text[found]];
            text = text[(found + 1)..];
        }
    }

    private int IndexOfReplaced(ReadOnlySpan<char> text)
    {
        for (int i = 0; i < text.Length; i++)
        {
            if (isReplaced[text[i]])
            {
                return i;
            }
        }

        return -1;
    }
}

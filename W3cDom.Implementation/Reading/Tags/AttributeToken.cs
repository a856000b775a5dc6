using W3cDom.Syntax;

namespace W3cDom.Reading;

/// <summary>One attribute of the current start tag.</summary>
internal struct AttributeToken
{
    public Symbol Symbol { get; set; }

    /// <summary>Where its name stands in the source; for a default, where the tag does.</summary>
    public int Position { get; set; }

    public int Start { get; set; }

    public int Length { get; set; }

    /// <summary>Whether the value is still as it was written and has to be normalized.</summary>
    public bool IsRaw { get; set; }

    /// <summary>Whether <see cref="Start"/> is in the list's scratch buffer rather than in the source.</summary>
    public bool InScratch { get; set; }

    public bool IsDefaulted { get; set; }

    /// <summary>The entity references in the value that are to stay nodes.</summary>
    public ReferenceSpan[]? References { get; set; }

    public readonly NodeName Name => Symbol.AsAttribute!;

    /// <summary>
    /// Makes this an attribute whose value stands in the source as it is. Setting the fields one by one is quicker than copying a
    /// struct with references.
    /// </summary>
    public void Set(Symbol symbol, int position, int start, int length)
    {
        (Position, Start, Length) = (position, start, length);
        (IsRaw, InScratch, IsDefaulted, References) = (false, false, false, null);
        Symbol = symbol;
    }

    /// <summary>Gives it a normalized value that lies in the scratch buffer.</summary>
    public void MoveToScratch(int start, int length) => (Start, Length, InScratch, IsRaw) = (start, length, true, false);
}

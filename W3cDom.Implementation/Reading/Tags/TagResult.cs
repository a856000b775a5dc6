namespace W3cDom.Reading;

/// <summary>What came of scanning a tag.</summary>
internal enum TagResult
{
    /// <summary>Nothing is left to do: a start tag has only names whose meaning is known, or recovery has dropped an end tag.</summary>
    Done,

    /// <summary>The syntax is dealt with. A start tag has yet to be given its meaning, and an end tag to close its element.</summary>
    Scanned,

    /// <summary>Its end has not been read yet, and nothing was consumed.</summary>
    CutOff,

    /// <summary>It is no tag, and nothing was consumed.</summary>
    Text,
}

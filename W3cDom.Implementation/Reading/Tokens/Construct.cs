namespace W3cDom.Reading;

/// <summary>What starts at the current position, by its first few bytes.</summary>
internal enum Construct
{
    /// <summary>Too little has been read to tell.</summary>
    CutOff,
    StartTag,
    EndTag,
    Comment,
    CData,
    ProcessingInstruction,
    Doctype,

    /// <summary>A '&lt;' that starts nothing.</summary>
    Unknown,
    Text,

    /// <summary>The end of the input.</summary>
    End,
}

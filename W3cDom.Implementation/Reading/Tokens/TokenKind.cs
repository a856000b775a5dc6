namespace W3cDom.Reading;

/// <summary>
/// What <see cref="Tokenizer.Next"/> found. Up to <see cref="Declaration"/>, the numbers are those of <see cref="PullNodeType"/>.
/// </summary>
internal enum TokenKind
{
    /// <summary>Nothing to report yet. Only the tokenizer's own steps return this.</summary>
    None,
    StartElement,
    EndElement,
    Text,
    CData,
    Comment,
    ProcessingInstruction,

    /// <summary>A reference that is kept. Its content follows, and then <see cref="EndEntity"/>.</summary>
    StartEntity,
    EndEntity,
    Doctype,
    Declaration,

    /// <summary>More input is needed: fill, and ask again.</summary>
    Starved,
    End,

    /// <summary>A step has failed. The tokenizer never returns this; the pull reader keeps it as its state.</summary>
    Broken,
}

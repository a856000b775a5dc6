namespace W3cDom.Reading;

/// <summary>Something that is wrong with the input, before it has a place.</summary>
/// <param name="Code">Which kind of fault it is.</param>
/// <param name="Cause">What is wrong and how to mend the document, in whole sentences that name no API.</param>
/// <param name="Reason">The same with any advice for the calling program.</param>
internal sealed record Fault(XmlParseErrorCode Code, string Cause, string Reason)
{
    public Fault(XmlParseErrorCode code, string cause)
        : this(code, cause, cause)
    {
    }

    /// <summary>Adds a sentence for the calling program, which may name the API.</summary>
    public Fault WithAdvice(string advice) => this with { Reason = $"{Reason} {advice}" };

    /// <summary>Adds a sentence for everyone, if there is one.</summary>
    public Fault WithNote(string? note) => note is null ? this : new Fault(Code, $"{Cause} {note}", $"{Reason} {note}");
}

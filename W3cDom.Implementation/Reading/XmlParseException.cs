using W3cDom.Reading;
using W3cDom.Syntax;

namespace W3cDom;

/// <summary>The input is not well-formed XML, or passes one of the limits in <see cref="ParseOptions"/>.</summary>
public class XmlParseException : Exception
{
    internal XmlParseException(Fault fault, Place place, (string Text, int Offset)? excerpt)
        : base(XmlDiagnostic.Format(fault.Reason, place.ShortLine, place.ShortColumn, place.SystemId))
    {
        Code = fault.Code;
        Cause = fault.Cause;
        Reason = fault.Reason;
        Line = place.ShortLine;
        Column = place.ShortColumn;
        SystemId = place.SystemId;
        Excerpt = excerpt?.Text;
        ExcerptOffset = excerpt?.Offset ?? 0;
    }

    /// <summary>Which kind of fault it is.</summary>
    public XmlParseErrorCode Code { get; }

    /// <summary>The line of the fault, from 1.</summary>
    public int Line { get; }

    /// <summary>The column of the fault in characters, from 1.</summary>
    public int Column { get; }

    /// <summary>The cause and the way to mend it, without the place.</summary>
    public string Reason { get; }

    /// <summary><see cref="Reason"/> without advice that names this library's API, for a program that gives its own.</summary>
    public string Cause { get; }

    /// <summary>The external entity that the fault is in; null for the document itself.</summary>
    public string? SystemId { get; }

    /// <summary>The part of the line around the fault, as far as it had been read. It is the document's text, not escaped.</summary>
    public string? Excerpt { get; }

    /// <summary>The index in <see cref="Excerpt"/> of the fault.</summary>
    public int ExcerptOffset { get; }
}

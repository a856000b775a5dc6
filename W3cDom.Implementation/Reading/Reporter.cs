using W3cDom.Dtd;
using W3cDom.Syntax;

namespace W3cDom.Reading;

/// <summary>Turns what the parser finds wrong into exceptions and diagnostics, each with its place.</summary>
internal sealed class Reporter(ParseOptions options) : IValidityReporter
{
    public const string KeptAsText = "It was kept as text.";

    private List<XmlDiagnostic>? listed;
    private List<XmlDiagnostic>? held;
    private List<XmlDiagnostic>? validityErrors;
    private (string Text, int Offset)? firstInvalidExcerpt;
    private SourceText? focus;
    private int focusPosition;

    public ParseOptions Options => options;

    public IReadOnlyList<XmlDiagnostic> Diagnostics => field ??= Listed.AsReadOnly();

    public bool HasDiagnostics => listed is { Count: > 0 };

    /// <summary>Whether <see cref="Mend"/> goes on. The DTD parser turns this off, because its text is saved as it stands.</summary>
    public bool Recovers { get; set; } = options.Recover;

    /// <summary>While a token may yet be scanned again, its diagnostics are held, to be released or dropped.</summary>
    public bool IsHolding { get; private set; }

    public bool PassedLimit { get; private set; }

    public bool MendedAnEntity { get; private set; }

    public Place Here => focus!.Locate(focusPosition);

    private List<XmlDiagnostic> Listed => listed ??= [];

    public XmlParseException Error(SourceText source, int position, Fault fault) =>
        Logged(new XmlParseException(fault.WithNote(source.Context), source.Locate(position), source.Excerpt(position)));

    /// <summary>A limit is passed. This is never mended.</summary>
    public XmlParseException Limit(SourceText source, int position, XmlParseErrorCode code, string what, string option)
    {
        PassedLimit = true;
        string advice = $"If the document is trusted, raise {nameof(ParseOptions)}.{option}.";
        return Error(source, position, new Fault(code, $"{what}.").WithAdvice(advice));
    }

    public XmlParseException NameTooLong(SourceText source, int position)
    {
        string what = $"a name is longer than {Display.Number(options.MaxNameLength)} characters";
        return Limit(source, position, XmlParseErrorCode.NameLengthLimit, what, nameof(options.MaxNameLength));
    }

    public void RequireTokenLength(long length, SourceText source, int position)
    {
        if (length > SourceText.MaxTokenLength)
        {
            throw TokenTooLong(source, position);
        }
    }

    /// <summary>Throws for a fault, unless recovering: then it is listed, and the caller makes the repair that it describes.</summary>
    public void Mend(SourceText source, int position, Fault fault, string repair)
    {
        if (!Recovers)
        {
            throw Error(source, position, fault);
        }

        Place place = source.Locate(position);
        MendedAnEntity |= source.Entity is not null || place.SystemId is not null;
        Add(XmlDiagnosticKind.Repair, fault.WithNote(source.Context).WithNote(repair), place);
    }

    public void Warn(SourceText source, int position, Fault fault) =>
        Add(XmlDiagnosticKind.Warning, fault.WithNote(source.Context), source.Locate(position));

    /// <summary>Sets the place of the validity errors that follow.</summary>
    public void Focus(SourceText source, int position) => (focus, focusPosition) = (source, position);

    public void Invalid(XmlParseErrorCode code, string message) => Invalid(new Fault(code, message));

    public void Invalid(Fault fault)
    {
        if (options.Validate)
        {
            firstInvalidExcerpt ??= validityErrors is null ? focus!.Excerpt(focusPosition) : null;
            Add(XmlDiagnosticKind.Invalid, fault.WithNote(focus!.Context), Here);
        }
    }

    public void Invalid(XmlParseErrorCode code, string message, Place place) =>
        Add(XmlDiagnosticKind.Invalid, new Fault(code, message), place);

    public void Add(XmlDiagnosticKind kind, Fault fault, Place place)
    {
        var diagnostic = new XmlDiagnostic(kind, fault.Reason, place.ShortLine, place.ShortColumn, place.SystemId)
        {
            Code = fault.Code,
            Cause = fault.Cause,
        };
        if (!IsHolding)
        {
            Publish(diagnostic);
        }
        else if ((held ??= []).Count <= options.MaxDiagnostics || kind == XmlDiagnosticKind.Invalid)
        {
            held.Add(diagnostic);
        }
    }

    public void Hold() => IsHolding = true;

    public void Release()
    {
        IsHolding = false;
        held?.ForEach(Publish);
        held = null;
    }

    public void Drop()
    {
        IsHolding = false;
        held = null;
    }

    /// <summary>Throws the validity errors that no handler took.</summary>
    public void ThrowIfInvalid()
    {
        if (validityErrors is not null)
        {
            throw Logged(new XmlValidationException(validityErrors.AsReadOnly(), firstInvalidExcerpt));
        }
    }

    public XmlParseException Logged(XmlParseException error)
    {
        if (options.Logger is { } logger)
        {
            string source = SourceName(error.SystemId);
            string excerpt = Display.Quote(error.Excerpt);
            ReadingLog.Refused(logger, error.Line, error.Column, source, excerpt, error.Reason);
        }

        return error;
    }

    private XmlParseException TokenTooLong(SourceText source, int position)
    {
        string cause = $"one text, tag or comment is longer than {Display.Number(SourceText.MaxTokenLength)} bytes, "
            + "which is more than a string can hold. Split it, or look for a missing end.";
        return Error(source, position, new Fault(XmlParseErrorCode.TokenLengthLimit, cause));
    }

    private string SourceName(string? systemId) => (systemId ?? options.BaseUri) is { } uri ? Display.Text(uri) : "the document";

    private void Publish(XmlDiagnostic diagnostic)
    {
        bool fits = Listed.Count < options.MaxDiagnostics;
        if (Listed.Count <= options.MaxDiagnostics)
        {
            Listed.Add(fits ? diagnostic : CutShort(diagnostic));
            if (options.Logger is { } logger)
            {
                string source = SourceName(diagnostic.SystemId);
                ReadingLog.Diagnostic(logger, diagnostic.Kind, diagnostic.Line, diagnostic.Column, source, Listed[^1].Message);
            }
        }

        if (diagnostic.Kind != XmlDiagnosticKind.Invalid)
        {
            return;
        }

        if (options.ValidationHandler is { } handler)
        {
            handler(diagnostic);
            return;
        }

        // The document will be refused anyway, so with no room for more errors there is no point in reading on.
        (validityErrors ??= []).Add(fits || validityErrors.Count == 0 ? diagnostic : CutShort(diagnostic));
        if (!fits)
        {
            ThrowIfInvalid();
        }
    }

    private XmlDiagnostic CutShort(XmlDiagnostic first)
    {
        string cause = $"there are more than {Display.Number(options.MaxDiagnostics)} diagnostics, and those from here on are not listed.";
        string advice = $"To see them, raise {nameof(ParseOptions)}.{nameof(options.MaxDiagnostics)}.";
        return first with { Code = XmlParseErrorCode.DiagnosticLimit, Cause = cause, Message = $"{cause} {advice}" };
    }
}

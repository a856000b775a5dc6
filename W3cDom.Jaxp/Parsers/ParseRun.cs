using W3cDom.Schema;

namespace W3cDom.Jaxp;

/// <summary>One parse, into a tree or as events: it sets the parser up, and brings what that finds to the error handler.</summary>
internal sealed class ParseRun(ParserSettings settings, InputSource source, EntityResolver? resolver, ErrorHandler? handler) : IDisposable
{
    private readonly ErrorHandler errors = handler ?? new ConsoleErrorHandler();
    private int relayed;

    public OpenInput Input { get; } = new(source);

    public ExternalParts Parts { get; } = new(settings, resolver);

    /// <summary>The library's messages start in small letters, as they follow a place. Java's stand alone.</summary>
    public static string Sentence(string cause) => char.ToUpperInvariant(cause[0]) + cause[1..];

    /// <summary>What validates the document against XML Schema; null if the settings ask for no such thing.</summary>
    public SchemaValidator? FindSchemaValidator()
    {
        if (settings.Schema is null && !settings.ValidatesBySchemaLanguage)
        {
            return null;
        }

        var opener = new SchemaOpener(settings, resolver);
        return settings.Schema?.Compiled ?? settings.NamedSchemas?.Compile(opener, handler) ?? SchemaValidator.FromSchemaLocations(opener);
    }

    /// <summary>Passes on a breach of the schema.</summary>
    public void Relay(SchemaError error) => errors.Error(SchemaErrors.Convert(error, Input.Uri));

    /// <summary>Parses the input into a tree.</summary>
    public IDocument Load(ParseOptions options)
    {
        try
        {
            IDocument document = Input.Load(options);
            RelayWarnings(document.Diagnostics);
            return document;
        }
        catch (XmlParseException error)
        {
            throw Fatal(error);
        }
    }

    /// <summary>The options for the parse proper. This may read the prolog ahead, and call the resolver.</summary>
    public ParseOptions Prepare()
    {
        ParseOptions options = settings.ToOptions();
        Parts.Survey(Input, options);
        return options with { Resolver = Parts, ValidationHandler = Relay };
    }

    /// <summary>Passes on the warnings that are new. Validity errors have been passed on as they were found.</summary>
    public void RelayWarnings(IReadOnlyList<XmlDiagnostic> diagnostics)
    {
        Parts.ThrowIfFailed();
        for (; relayed < diagnostics.Count; relayed++)
        {
            if (diagnostics[relayed].Kind == XmlDiagnosticKind.Warning)
            {
                Relay(diagnostics[relayed]);
            }
        }
    }

    /// <summary>Tells the handler of a fatal error, and gives the exception to throw if the handler does not.</summary>
    public SAXParseException Fatal(XmlParseException error)
    {
        Parts.ThrowIfFailed();
        return Fatal(Placed(error.Cause, error.SystemId, error.Line, error.Column, error));
    }

    public void Dispose() => Input.Dispose();

    private SAXParseException Fatal(SAXParseException error)
    {
        errors.FatalError(error);
        return error;
    }

    private void Relay(XmlDiagnostic found)
    {
        Parts.ThrowIfFailed();
        SAXParseException error = Placed(found.Cause, found.SystemId, found.Line, found.Column, inner: null);
        if (Parts.Refusal is not null && found.Code is XmlParseErrorCode.UnreadableEntity or XmlParseErrorCode.DiagnosticLimit)
        {
            throw Fatal(error);
        }

        bool isExcused = found.Code == XmlParseErrorCode.MissingDoctype && settings[Features.DynamicValidation];
        if (found.Kind == XmlDiagnosticKind.Invalid && !isExcused)
        {
            errors.Error(error);
        }
        else if (found.Kind == XmlDiagnosticKind.Warning && Parts.LeftUnopened)
        {
            errors.Warning(error);
        }
    }

    private SAXParseException Placed(string cause, string? entity, int line, int column, Exception? inner)
    {
        string message = Sentence(cause);
        return entity is null
            ? new SAXParseException(message, Input.PublicId, Input.Uri, line, column, inner)
            : new SAXParseException(message, null, SystemIds.Expand(entity), line, column, inner);
    }
}

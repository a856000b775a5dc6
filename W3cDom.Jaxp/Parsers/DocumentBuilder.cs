using W3cDom.Schema;

namespace W3cDom.Jaxp;

/// <summary>Parses documents into trees, with the settings that its <see cref="DocumentBuilderFactory"/> had.</summary>
public sealed class DocumentBuilder
{
    private readonly ParserSettings settings;
    private EntityResolver? resolver;
    private ErrorHandler? errorHandler;

    internal DocumentBuilder(ParserSettings settings) => this.settings = settings;

    /// <inheritdoc cref="DocumentBuilderFactory.IsNamespaceAware"/>
    public bool IsNamespaceAware => settings[Features.Namespaces];

    /// <inheritdoc cref="DocumentBuilderFactory.IsValidating"/>
    public bool IsValidating => settings[Features.Validation];

    /// <inheritdoc cref="DocumentBuilderFactory.IsXIncludeAware"/>
    public bool IsXIncludeAware => settings[Features.XInclude];

    /// <inheritdoc cref="DocumentBuilderFactory.Schema"/>
    public Schema? Schema => settings.Schema;

    /// <summary>The implementation that makes the documents.</summary>
    public IDOMImplementation DOMImplementation { get; } = W3cDom.DOMImplementation.Instance;

    /// <summary>Makes a document with nothing in it.</summary>
    public IDocument NewDocument() => DOMImplementation.CreateDocument(null, null, null);

    /// <summary>Sets who is asked for external DTDs and entities; null for no one.</summary>
    public void SetEntityResolver(EntityResolver? er) => resolver = er;

    /// <summary>Sets who gets warnings and errors. With none, those that do not stop the parse go to standard error.</summary>
    public void SetErrorHandler(ErrorHandler? eh) => errorHandler = eh;

    /// <summary>Forgets the resolver and the error handler.</summary>
    public void Reset() => (resolver, errorHandler) = (null, null);

    /// <summary>Parses a stream, and closes it.</summary>
    /// <param name="stream">The document's bytes.</param>
    /// <param name="systemId">The document's URI, from which relative identifiers start.</param>
    /// <inheritdoc cref="Parse(InputSource)" path="/exception"/>
    public IDocument Parse(Stream stream, string? systemId = null)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return Parse(new InputSource(stream) { SystemId = systemId });
    }

    /// <summary>Parses a file.</summary>
    /// <inheritdoc cref="Parse(InputSource)" path="/exception"/>
    public IDocument Parse(FileInfo file)
    {
        ArgumentNullException.ThrowIfNull(file);
        return Parse(FileUris.Of(file));
    }

    /// <summary>Parses the file that a <c>file:</c> URI or a path names.</summary>
    /// <inheritdoc cref="Parse(InputSource)" path="/exception"/>
    public IDocument Parse(string uri)
    {
        ArgumentNullException.ThrowIfNull(uri);
        return Parse(new InputSource(uri));
    }

    /// <summary>Parses a source, and closes its stream.</summary>
    /// <exception cref="SAXException">The document is not well-formed, or the error handler or the resolver threw this.</exception>
    /// <exception cref="IOException">The document, or a part that was to be opened, cannot be read or is not a local file.</exception>
    public IDocument Parse(InputSource source)
    {
        ArgumentNullException.ThrowIfNull(source);
        using var run = new ParseRun(settings, source, resolver, errorHandler);
        SchemaValidator? validator = run.FindSchemaValidator();
        IDocument document = run.Load(run.Prepare() with
        {
            ExpandEntityReferences = !settings[Features.ReferenceNodes],
            Coalescing = !settings[Features.CDataNodes],
            IgnoreComments = !settings[Features.Comments],
            IgnoreElementContentWhitespace = !settings[Features.IgnorableWhitespace],
            KeepPositions = validator is not null,
        });
        if (document.Diagnostics.Count > 0 && !run.Parts.LeftUnopened && !settings[Features.ReferenceNodes])
        {
            DropUndeclaredReferences(document);
        }

        if (validator is not null)
        {
            (validator with { NormalizeValues = true, ErrorHandler = run.Relay }).Validate(document);
        }

        return document;
    }

    // All references that could be replaced have been. Of the others, Java leaves no trace.
    private static void DropUndeclaredReferences(IDocument document)
    {
        if (document.RemoveDescendants(node => node is IEntityReference) > 0)
        {
            document.Normalize();
        }
    }
}

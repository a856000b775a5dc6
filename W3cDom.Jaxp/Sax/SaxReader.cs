using W3cDom.Schema;

namespace W3cDom.Jaxp;

/// <summary>The SAX reader: its settings and handlers. Each parse is a <see cref="SaxEvents"/>.</summary>
internal sealed class SaxReader(ParserSettings settings) : XMLReader
{
    private const string LexicalHandlerProperty = "http://xml.org/sax/properties/lexical-handler";
    private const string DeclarationHandlerProperty = "http://xml.org/sax/properties/declaration-handler";

    private bool isParsing;

    public ParserSettings Settings => settings;

    public ContentHandler? ContentHandler { get; set; }

    public DTDHandler? DTDHandler { get; set; }

    public ErrorHandler? ErrorHandler { get; set; }

    public EntityResolver? EntityResolver { get; set; }

    public LexicalHandler? LexicalHandler { get; private set; }

    public bool GetFeature(string name) => settings[name];

    public void SetFeature(string name, bool value) => Change(settings.WithFeature(name, value), name);

    public object? GetProperty(string name) => name switch
    {
        LexicalHandlerProperty => LexicalHandler,
        DeclarationHandlerProperty => null,
        _ => settings.GetProperty(name),
    };

    public void SetProperty(string name, object? value)
    {
        switch (name)
        {
            case LexicalHandlerProperty when value is null or Jaxp.LexicalHandler:
                LexicalHandler = (LexicalHandler?)value;
                break;
            case LexicalHandlerProperty:
                throw new SAXNotSupportedException($"The property \"{name}\" must be a {nameof(Jaxp.LexicalHandler)}.");
            case DeclarationHandlerProperty:
                throw new SAXNotSupportedException($"The property \"{name}\" cannot be set: declarations are not reported one by one.");
            default:
                Change(settings.WithProperty(name, value), name);
                break;
        }
    }

    public void Parse(string systemId) => Parse(new InputSource(systemId));

    public void Parse(InputSource input)
    {
        ArgumentNullException.ThrowIfNull(input);
        if (isParsing)
        {
            throw new SAXException("This reader is in the middle of a parse. Make another for the nested document.");
        }

        if (settings.SchemaConflict() is { } conflict)
        {
            throw new SAXNotSupportedException(conflict);
        }

        using var run = new ParseRun(settings, input, EntityResolver, ErrorHandler);
        isParsing = true;
        try
        {
            SchemaValidator? validator = run.FindSchemaValidator();
            bool needsNamespaces = settings[Features.Namespaces] || validator is not null;
            ParseOptions options = run.Prepare() with { ExpandEntityReferences = false, NamespaceAware = needsNamespaces };
            using XmlPullReader pull = run.Input.Pull(options);
            new SaxEvents(this, new SaxCursor(run, pull, validator)).ReportAll();
        }
        finally
        {
            isParsing = false;
        }
    }

    public void Reset(ParserSettings initial)
    {
        settings = initial;
        (ContentHandler, DTDHandler, ErrorHandler, EntityResolver, LexicalHandler) = (null, null, null, null, null);
    }

    private void Change(ParserSettings changed, string name) =>
        settings = isParsing ? throw new SAXNotSupportedException($"\"{name}\" cannot be changed during a parse.") : changed;
}

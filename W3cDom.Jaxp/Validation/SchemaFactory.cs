using W3cDom.LoadSave;

namespace W3cDom.Jaxp;

/// <summary>Compiles XML Schema 1.0. What a schema includes or imports is opened only by a resolver or an explicit setting.</summary>
public sealed class SchemaFactory
{
    private readonly string[] languages = [XMLConstants.W3C_XML_SCHEMA_NS_URI, "http://www.w3.org/XML/XMLSchema/v1.0"];
    private ParserSettings settings = ParserSettings.NamespaceAware;

    private SchemaFactory()
    {
    }

    /// <summary>Who gets the faults of a schema; null for no one.</summary>
    public ErrorHandler? ErrorHandler { get; set; }

    /// <summary>Who is asked for the parts of a schema; null for no one.</summary>
    public ILSResourceResolver? ResourceResolver { get; set; }

    /// <summary>Makes a factory for <see cref="XMLConstants.W3C_XML_SCHEMA_NS_URI"/>.</summary>
    /// <exception cref="ArgumentException">It is another language, such as RELAX NG.</exception>
    public static SchemaFactory NewInstance(string schemaLanguage)
    {
        var factory = new SchemaFactory();
        return factory.IsSchemaLanguageSupported(schemaLanguage)
            ? factory
            : throw new ArgumentException($"\"{schemaLanguage}\" is not offered: only XML Schema 1.0 is.", nameof(schemaLanguage));
    }

    /// <summary>Makes a factory for XML Schema.</summary>
    public static SchemaFactory NewDefaultInstance() => new();

    /// <summary>Whether a language is XML Schema 1.0.</summary>
    public bool IsSchemaLanguageSupported(string schemaLanguage) => languages.Contains(schemaLanguage);

    /// <summary>Sets <see cref="ErrorHandler"/>. It hears of every fault, and a faulty schema is then refused all the same.</summary>
    public void SetErrorHandler(ErrorHandler? errorHandler) => ErrorHandler = errorHandler;

    /// <summary>Sets <see cref="ResourceResolver"/>.</summary>
    public void SetResourceResolver(ILSResourceResolver? resourceResolver) => ResourceResolver = resourceResolver;

    /// <inheritdoc cref="SAXParserFactory.SetFeature"/>
    public void SetFeature(string name, bool value) => settings = settings.WithFeature(name, value);

    /// <inheritdoc cref="SAXParserFactory.GetFeature"/>
    public bool GetFeature(string name) => settings[name];

    /// <summary>Sets a property, such as <see cref="XMLConstants.ACCESS_EXTERNAL_SCHEMA"/>.</summary>
    /// <inheritdoc cref="SAXParser.SetProperty" path="/exception"/>
    public void SetProperty(string name, object? value) => settings = settings.WithProperty(name, value);

    /// <summary>The value of a property.</summary>
    /// <inheritdoc cref="SAXParser.GetProperty" path="/exception"/>
    public object? GetProperty(string name) => settings.GetProperty(name);

    /// <summary>Makes a schema that stands for those which each document names in <c>xsi:schemaLocation</c>.</summary>
    public Schema NewSchema() => new(null, settings);

    /// <summary>Compiles one schema.</summary>
    /// <exception cref="SAXException">A schema is at fault, or cannot be read.</exception>
    public Schema NewSchema(Source schema) => NewSchema([schema]);

    /// <inheritdoc cref="NewSchema(Source)"/>
    public Schema NewSchema(FileInfo schema)
    {
        ArgumentNullException.ThrowIfNull(schema);
        return NewSchema(new StreamSource(schema));
    }

    /// <inheritdoc cref="NewSchema(Source)"/>
    public Schema NewSchema(Uri schema)
    {
        ArgumentNullException.ThrowIfNull(schema);
        return NewSchema(new StreamSource(schema.AbsoluteUri));
    }

    /// <summary>Compiles several schemas into one.</summary>
    /// <inheritdoc cref="NewSchema(Source)" path="/exception"/>
    public Schema NewSchema(Source[] schemas)
    {
        ArgumentNullException.ThrowIfNull(schemas);
        var opener = new SchemaOpener(settings, new ResourceResolver(ResourceResolver));
        return new Schema(new SchemaAssembly(opener, ErrorHandler).Compile(schemas), settings);
    }
}

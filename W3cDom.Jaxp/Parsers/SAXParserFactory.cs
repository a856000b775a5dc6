namespace W3cDom.Jaxp;

/// <summary>Holds the settings for parsing into SAX events. The defaults are Java's, so names are not resolved to namespaces.</summary>
public sealed class SAXParserFactory
{
    private ParserSettings settings = new();

    private SAXParserFactory()
    {
    }

    /// <inheritdoc cref="DocumentBuilderFactory.IsNamespaceAware"/>
    public bool IsNamespaceAware { get => settings[Features.Namespaces]; set => SetNamespaceAware(value); }

    /// <inheritdoc cref="DocumentBuilderFactory.IsValidating"/>
    public bool IsValidating { get => settings[Features.Validation]; set => SetValidating(value); }

    /// <inheritdoc cref="DocumentBuilderFactory.IsXIncludeAware"/>
    public bool IsXIncludeAware { get => settings[Features.XInclude]; set => SetXIncludeAware(value); }

    /// <inheritdoc cref="DocumentBuilderFactory.Schema"/>
    public Schema? Schema { get => settings.Schema; set => SetSchema(value); }

    /// <inheritdoc cref="DocumentBuilderFactory.NewInstance()"/>
    public static SAXParserFactory NewInstance() => new();

    /// <inheritdoc cref="DocumentBuilderFactory.NewInstance(string, object?)"/>
    public static SAXParserFactory NewInstance(string factoryClassName, object? classLoader)
    {
        FactoryConfigurationError.RequireXerces(factoryClassName, "jaxp.SAXParserFactoryImpl");
        return new();
    }

    /// <inheritdoc cref="NewInstance()"/>
    public static SAXParserFactory NewDefaultInstance() => new();

    /// <inheritdoc cref="DocumentBuilderFactory.NewNSInstance"/>
    public static SAXParserFactory NewNSInstance() => new() { settings = ParserSettings.NamespaceAware };

    /// <inheritdoc cref="NewNSInstance"/>
    public static SAXParserFactory NewDefaultNSInstance() => NewNSInstance();

    /// <summary>Makes a parser with the settings as they are. Later changes to the factory do not reach it.</summary>
    public SAXParser NewSAXParser()
    {
        bool listsDeclarations = settings.Chosen(Features.NamespacePrefixes) ?? !IsNamespaceAware;
        return new SAXParser(settings.WithFeature(Features.NamespacePrefixes, listsDeclarations));
    }

    /// <summary>Sets <see cref="IsNamespaceAware"/>.</summary>
    public void SetNamespaceAware(bool awareness) => SetFeature(Features.Namespaces, awareness);

    /// <summary>Sets <see cref="IsValidating"/>. Validity errors go to the error handler, and do not stop the parse.</summary>
    public void SetValidating(bool validating) => SetFeature(Features.Validation, validating);

    /// <inheritdoc cref="DocumentBuilderFactory.SetXIncludeAware"/>
    public void SetXIncludeAware(bool state) => settings = settings.WithXInclude(state);

    /// <summary>Sets <see cref="Schema"/>. Its errors go to the error handler, and do not stop the parse.</summary>
    public void SetSchema(Schema? schema) => settings = settings with { Schema = schema };

    /// <summary>Sets a feature by its URI.</summary>
    /// <exception cref="SAXNotRecognizedException">The feature is not known.</exception>
    /// <exception cref="SAXNotSupportedException">It cannot have this value.</exception>
    public void SetFeature(string name, bool value) => settings = settings.WithFeature(name, value);

    /// <summary>The value of a feature.</summary>
    /// <exception cref="SAXNotRecognizedException">The feature is not known.</exception>
    public bool GetFeature(string name) => settings[name];
}

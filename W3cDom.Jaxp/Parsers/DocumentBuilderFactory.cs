namespace W3cDom.Jaxp;

/// <summary>Holds the settings for parsing into a tree. The defaults are Java's, so names are not resolved to namespaces.</summary>
public sealed class DocumentBuilderFactory
{
    private ParserSettings settings = new();

    private DocumentBuilderFactory()
    {
    }

    /// <summary>Whether names are resolved to namespaces. False by default.</summary>
    public bool IsNamespaceAware { get => settings[Features.Namespaces]; set => SetNamespaceAware(value); }

    /// <summary>Whether documents are validated as they are read. False by default.</summary>
    public bool IsValidating { get => settings[Features.Validation]; set => SetValidating(value); }

    /// <summary>Whether entity references are replaced by their content. True by default.</summary>
    public bool IsExpandEntityReferences { get => !settings[Features.ReferenceNodes]; set => SetExpandEntityReferences(value); }

    /// <summary>Whether CDATA sections become plain text. False by default.</summary>
    public bool IsCoalescing { get => !settings[Features.CDataNodes]; set => SetCoalescing(value); }

    /// <summary>Whether comments are left out. False by default.</summary>
    public bool IsIgnoringComments { get => !settings[Features.Comments]; set => SetIgnoringComments(value); }

    /// <summary>Whether whitespace is left out of elements that are declared to hold only elements. False by default.</summary>
    public bool IsIgnoringElementContentWhitespace
    {
        get => !settings[Features.IgnorableWhitespace];
        set => SetIgnoringElementContentWhitespace(value);
    }

    /// <summary>False: XInclude is not offered.</summary>
    public bool IsXIncludeAware { get => settings[Features.XInclude]; set => SetXIncludeAware(value); }

    /// <summary>The schema that documents are validated against; null by default.</summary>
    public Schema? Schema { get => settings.Schema; set => SetSchema(value); }

    /// <summary>Makes a factory with the default settings.</summary>
    public static DocumentBuilderFactory NewInstance() => new();

    /// <summary>Makes a factory by the name of Xerces' class, or of its copy in the JDK. There are no class loaders.</summary>
    /// <exception cref="FactoryConfigurationError">It is another name.</exception>
    public static DocumentBuilderFactory NewInstance(string factoryClassName, object? classLoader)
    {
        FactoryConfigurationError.RequireXerces(factoryClassName, "jaxp.DocumentBuilderFactoryImpl");
        return new();
    }

    /// <inheritdoc cref="NewInstance()"/>
    public static DocumentBuilderFactory NewDefaultInstance() => new();

    /// <summary>Makes a factory that is namespace-aware.</summary>
    public static DocumentBuilderFactory NewNSInstance() => new() { settings = ParserSettings.NamespaceAware };

    /// <inheritdoc cref="NewNSInstance"/>
    public static DocumentBuilderFactory NewDefaultNSInstance() => NewNSInstance();

    /// <summary>Makes a builder with the settings as they are. Later changes to the factory do not reach it.</summary>
    /// <exception cref="ParserConfigurationException">The settings for XML Schema do not go together.</exception>
    public DocumentBuilder NewDocumentBuilder() =>
        settings.SchemaConflict() is { } conflict ? throw new ParserConfigurationException(conflict) : new(settings);

    /// <summary>Sets <see cref="IsNamespaceAware"/>.</summary>
    public void SetNamespaceAware(bool awareness) => SetFeature(Features.Namespaces, awareness);

    /// <summary>Sets <see cref="IsValidating"/>. Validity errors go to the builder's error handler, and do not stop the parse.</summary>
    public void SetValidating(bool validating) => SetFeature(Features.Validation, validating);

    /// <summary>Sets <see cref="IsExpandEntityReferences"/>.</summary>
    public void SetExpandEntityReferences(bool expandEntityRef) => SetFeature(Features.ReferenceNodes, !expandEntityRef);

    /// <summary>Sets <see cref="IsCoalescing"/>.</summary>
    public void SetCoalescing(bool coalescing) => SetFeature(Features.CDataNodes, !coalescing);

    /// <summary>Sets <see cref="IsIgnoringComments"/>.</summary>
    public void SetIgnoringComments(bool ignoreComments) => SetFeature(Features.Comments, !ignoreComments);

    /// <summary>Sets <see cref="IsIgnoringElementContentWhitespace"/>.</summary>
    public void SetIgnoringElementContentWhitespace(bool whitespace) => SetFeature(Features.IgnorableWhitespace, !whitespace);

    /// <summary>Accepts false.</summary>
    /// <exception cref="NotSupportedException">It is true: XInclude is not offered.</exception>
    public void SetXIncludeAware(bool state) => settings = settings.WithXInclude(state);

    /// <summary>Sets <see cref="Schema"/>. Its errors go to the error handler, and do not stop the parse.</summary>
    public void SetSchema(Schema? schema) => settings = settings with { Schema = schema };

    /// <summary>Sets a feature by its URI.</summary>
    /// <exception cref="ParserConfigurationException">The feature is not known, or cannot have this value.</exception>
    public void SetFeature(string name, bool value) => settings = AboutFeature(() => settings.WithFeature(name, value));

    /// <summary>The value of a feature.</summary>
    /// <exception cref="ParserConfigurationException">The feature is not known.</exception>
    public bool GetFeature(string name) => AboutFeature(() => settings[name]);

    /// <summary>Sets a property, such as <see cref="XMLConstants.ACCESS_EXTERNAL_DTD"/>; or, given a bool, a feature.</summary>
    /// <exception cref="ArgumentException">It is not known, or cannot have this value.</exception>
    public void SetAttribute(string name, object? value) =>
        settings = AboutAttribute(() => value is bool state ? settings.WithFeature(name, state) : settings.WithProperty(name, value));

    /// <summary>The value of a property.</summary>
    /// <exception cref="ArgumentException">It is not known.</exception>
    public object? GetAttribute(string name) => AboutAttribute(() => settings.GetProperty(name));

    private static T AboutFeature<T>(Func<T> call)
    {
        try
        {
            return call();
        }
        catch (SAXException error)
        {
            throw new ParserConfigurationException(error.Message, error);
        }
    }

    private static T AboutAttribute<T>(Func<T> call)
    {
        try
        {
            return call();
        }
        catch (SAXException error)
        {
            throw new ArgumentException(error.Message, error);
        }
    }
}

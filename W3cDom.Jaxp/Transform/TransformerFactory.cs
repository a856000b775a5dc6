using System.Globalization;
using System.Runtime.CompilerServices;

namespace W3cDom.Jaxp;

/// <summary>Makes transformers and compiles stylesheets, as <c>javax.xml.transform.TransformerFactory</c> does.</summary>
public abstract class TransformerFactory
{
    private const string IndentNumber = "indent-number";

    private FactorySettings settings = new(AllowedFiles.None);
    private bool isSecure = true;

    private protected TransformerFactory()
    {
    }

    /// <summary>What finds the documents that <c>xsl:import</c>, <c>xsl:include</c> and <c>document()</c> name.</summary>
    public URIResolver? URIResolver { get => settings.Resolver; set => settings = settings with { Resolver = value }; }

    /// <summary>What hears that a stylesheet cannot be compiled.</summary>
    public ErrorListener? ErrorListener { get; set; }

    /// <summary>A new factory, which can be cast to <see cref="SAXTransformerFactory"/>.</summary>
    public static TransformerFactory NewInstance() => new SAXTransformerFactory();

    /// <inheritdoc cref="NewInstance"/>
    public static TransformerFactory NewDefaultInstance() => NewInstance();

    /// <summary>Sets <see cref="URIResolver"/>.</summary>
    public void SetURIResolver(URIResolver? resolver) => URIResolver = resolver;

    /// <summary>Sets <see cref="URIResolver"/> to a lambda that takes the reference and its base.</summary>
    [OverloadResolutionPriority(-1)]
    public void SetURIResolver(Func<string, string?, Source?> resolver) => URIResolver = new LambdaURIResolver(resolver);

    /// <summary>Sets <see cref="ErrorListener"/>.</summary>
    public void SetErrorListener(ErrorListener listener) => ErrorListener = listener ?? throw new ArgumentNullException(nameof(listener));

    /// <summary>Sets <c>FEATURE_SECURE_PROCESSING</c>. Either way, stylesheets call no code and the parser's limits hold.</summary>
    /// <exception cref="TransformerConfigurationException">It is another feature.</exception>
    public void SetFeature(string name, bool value)
    {
        ArgumentNullException.ThrowIfNull(name);
        isSecure = name == XMLConstants.FEATURE_SECURE_PROCESSING
            ? value
            : throw new TransformerConfigurationException($"The feature '{name}' is not supported. Only FEATURE_SECURE_PROCESSING is.");
    }

    /// <summary>The state of <c>FEATURE_SECURE_PROCESSING</c>, or whether a kind of source or result is supported.</summary>
    public bool GetFeature(string name) => name == XMLConstants.FEATURE_SECURE_PROCESSING ? isSecure
        : name is DOMSource.FEATURE or DOMResult.FEATURE or StreamSource.FEATURE or StreamResult.FEATURE
            or SAXSource.FEATURE or SAXResult.FEATURE or SAXTransformerFactory.FEATURE;

    /// <summary>
    /// Sets "indent-number", or <c>ACCESS_EXTERNAL_DTD</c> or <c>ACCESS_EXTERNAL_STYLESHEET</c>. Those two are "" at first, and
    /// "file" or "all" lets local files be opened.
    /// </summary>
    /// <exception cref="ArgumentException">The attribute is not supported, or cannot have this value.</exception>
    public void SetAttribute(string name, object value) => settings = name switch
    {
        XMLConstants.ACCESS_EXTERNAL_DTD => settings with { Access = settings.Access with { Dtd = AllowedFiles.Checked(name, value) } },
        XMLConstants.ACCESS_EXTERNAL_STYLESHEET =>
            settings with { Access = settings.Access with { Stylesheet = AllowedFiles.Checked(name, value) } },
        IndentNumber => settings with { IndentNumber = Count(value) },
        _ => throw Unknown(name),
    };

    /// <summary>The value of an attribute.</summary>
    /// <exception cref="ArgumentException">The attribute is not supported.</exception>
    public object GetAttribute(string name) => name switch
    {
        XMLConstants.ACCESS_EXTERNAL_DTD => settings.Access.Dtd,
        XMLConstants.ACCESS_EXTERNAL_STYLESHEET => settings.Access.Stylesheet,
        IndentNumber => settings.IndentNumber,
        _ => throw Unknown(name),
    };

    /// <summary>A transformer that copies its source.</summary>
    public Transformer NewTransformer() => new(null, settings);

    /// <summary>A transformer that runs an XSLT 1.0 stylesheet.</summary>
    /// <exception cref="TransformerConfigurationException">The stylesheet cannot be read or compiled.</exception>
    public Transformer NewTransformer(Source source) => NewTemplates(source).NewTransformer();

    /// <summary>Compiles an XSLT 1.0 stylesheet for many transformers.</summary>
    /// <exception cref="TransformerConfigurationException">The stylesheet cannot be read or compiled.</exception>
    public Templates NewTemplates(Source source)
    {
        ArgumentNullException.ThrowIfNull(source);
        try
        {
            return new Templates(new Stylesheet(source, settings.Resolver, settings.Access), settings);
        }
        catch (Exception fault) when (Faults.IsExpected(fault) || fault is ArgumentException)
        {
            TransformerConfigurationException failure = Faults.OfCompiling(fault);
            ErrorListener?.FatalError(failure);
            throw failure;
        }
    }

    private static int Count(object value) => ushort.TryParse($"{value}", CultureInfo.InvariantCulture, out ushort count)
        ? count
        : throw new ArgumentException($"The attribute '{IndentNumber}' must be a count, not '{value}'.", nameof(value));

    private static ArgumentException Unknown(string name) => new($"The attribute '{name}' is not supported.", nameof(name));
}

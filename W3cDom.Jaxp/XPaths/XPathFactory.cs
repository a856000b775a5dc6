namespace W3cDom.Jaxp;

/// <summary>Makes <see cref="XPath"/> objects, as <c>javax.xml.xpath.XPathFactory</c> does.</summary>
public class XPathFactory
{
    /// <summary>The only object model: the W3C DOM.</summary>
    public const string DEFAULT_OBJECT_MODEL_URI = XPathConstants.DOM_OBJECT_MODEL;

    private XPathVariableResolver? variables;
    private XPathFunctionResolver? functions;

    // As in the JDK, the feature reads true at first, but forbids a program's functions only once it has been set.
    private bool? isSecure;

    private protected XPathFactory()
    {
    }

    /// <summary>A new factory.</summary>
    public static XPathFactory NewInstance() => new();

    /// <summary>A new factory.</summary>
    public static XPathFactory NewDefaultInstance() => new();

    /// <summary>A new factory for an object model.</summary>
    /// <exception cref="XPathFactoryConfigurationException">The model is not the DOM.</exception>
    public static XPathFactory NewInstance(string uri) => new XPathFactory() is var factory && factory.IsObjectModelSupported(uri)
        ? factory
        : throw new XPathFactoryConfigurationException($"The object model '{uri}' is not supported. Use DEFAULT_OBJECT_MODEL_URI.");

    /// <summary>Whether the model is the DOM.</summary>
    public virtual bool IsObjectModelSupported(string objectModel)
    {
        ArgumentException.ThrowIfNullOrEmpty(objectModel);
        return objectModel == DEFAULT_OBJECT_MODEL_URI;
    }

    /// <summary>Sets <c>FEATURE_SECURE_PROCESSING</c>, which forbids the functions of an <see cref="XPathFunctionResolver"/>.</summary>
    /// <exception cref="XPathFactoryConfigurationException">It is another feature.</exception>
    public void SetFeature(string name, bool value)
    {
        RequireKnown(name);
        isSecure = value;
    }

    /// <summary>The state of <c>FEATURE_SECURE_PROCESSING</c>.</summary>
    /// <exception cref="XPathFactoryConfigurationException">It is another feature.</exception>
    public bool GetFeature(string name)
    {
        RequireKnown(name);
        return isSecure ?? true;
    }

    /// <summary>Sets the variable resolver that each new <see cref="XPath"/> starts with.</summary>
    public void SetXPathVariableResolver(XPathVariableResolver resolver) =>
        variables = resolver ?? throw new ArgumentNullException(nameof(resolver));

    /// <inheritdoc cref="SetXPathVariableResolver(XPathVariableResolver)"/>
    public void SetXPathVariableResolver(Func<QName, object?> resolver) => variables = new Lambdas.Variables(resolver);

    /// <summary>Sets the function resolver that each new <see cref="XPath"/> starts with.</summary>
    public void SetXPathFunctionResolver(XPathFunctionResolver resolver) =>
        functions = resolver ?? throw new ArgumentNullException(nameof(resolver));

    /// <inheritdoc cref="SetXPathFunctionResolver(XPathFunctionResolver)"/>
    public void SetXPathFunctionResolver(Func<QName, int, Func<IList<object>, object?>?> resolver) =>
        functions = new Lambdas.Functions(resolver);

    /// <summary>A new evaluator.</summary>
    public XPath NewXPath() => new(variables, functions, isSecure == true);

    private static void RequireKnown(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        if (name != XMLConstants.FEATURE_SECURE_PROCESSING)
        {
            throw new XPathFactoryConfigurationException($"The feature '{name}' is not supported. Only FEATURE_SECURE_PROCESSING is.");
        }
    }
}

namespace W3cDom.Jaxp;

/// <summary>A factory that also makes handlers, which transform the SAX events that a program sends them.</summary>
public class SAXTransformerFactory : TransformerFactory
{
    /// <summary>The feature that says that a factory is of this type.</summary>
    public const string FEATURE = "http://javax.xml.transform.sax.SAXTransformerFactory/feature";

    internal SAXTransformerFactory()
    {
    }

    /// <summary>A handler that copies its events.</summary>
    public virtual TransformerHandler NewTransformerHandler() => new TransformingHandler(NewTransformer());

    /// <summary>A handler that runs a stylesheet.</summary>
    /// <exception cref="TransformerConfigurationException">The stylesheet cannot be read or compiled.</exception>
    public virtual TransformerHandler NewTransformerHandler(Source src) => new TransformingHandler(NewTransformer(src));

    /// <summary>A handler that runs a compiled stylesheet.</summary>
    public virtual TransformerHandler NewTransformerHandler(Templates templates)
    {
        ArgumentNullException.ThrowIfNull(templates);
        return new TransformingHandler(templates.NewTransformer());
    }
}

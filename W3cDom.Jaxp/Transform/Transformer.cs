using System.Runtime.CompilerServices;
using System.Xml.Xsl;
using W3cDom.Interop;

namespace W3cDom.Jaxp;

/// <summary>Copies a source to a result, through a stylesheet if it has one. It can be used again, by one thread at a time.</summary>
public sealed class Transformer
{
    private readonly Dictionary<string, object> parameters = [];
    private readonly Stylesheet? stylesheet;
    private readonly FactorySettings settings;
    private readonly OutputProperties output;

    internal Transformer(Stylesheet? stylesheet, FactorySettings settings)
    {
        (this.stylesheet, this.settings) = (stylesheet, settings);
        output = new OutputProperties(stylesheet?.Output ?? [], settings.IndentNumber);
        URIResolver = settings.Resolver;
    }

    /// <summary>What finds the documents that <c>document()</c> names. At first it is the factory's.</summary>
    public URIResolver? URIResolver { get; set; }

    /// <summary>What hears of each <c>xsl:message</c>, and of a failure.</summary>
    public ErrorListener? ErrorListener { get; set; }

    /// <summary>A copy of the output properties that the program and the stylesheet have set.</summary>
    public IDictionary<string, string> OutputProperties => output.All;

    /// <summary>Sets <see cref="URIResolver"/>.</summary>
    public void SetURIResolver(URIResolver? resolver) => URIResolver = resolver;

    /// <summary>Sets <see cref="URIResolver"/> to a lambda that takes the reference and its base.</summary>
    [OverloadResolutionPriority(-1)]
    public void SetURIResolver(Func<string, string?, Source?> resolver) => URIResolver = new LambdaURIResolver(resolver);

    /// <summary>Sets <see cref="ErrorListener"/>.</summary>
    public void SetErrorListener(ErrorListener listener) => ErrorListener = listener ?? throw new ArgumentNullException(nameof(listener));

    /// <summary>Sets one of the <see cref="OutputKeys"/>, over what the stylesheet says.</summary>
    /// <exception cref="ArgumentException">The property is not supported, or cannot have this value.</exception>
    public void SetOutputProperty(string name, string value)
    {
        ArgumentNullException.ThrowIfNull(value);
        output.Set(name, value);
    }

    /// <summary>An output property, or its default; null if it has neither.</summary>
    /// <exception cref="ArgumentException">The property is not supported.</exception>
    public string? GetOutputProperty(string name) => output.Get(name);

    /// <summary>Sets several output properties. Null takes back all that the program has set.</summary>
    /// <exception cref="ArgumentException">A property is not supported, or cannot have its value.</exception>
    public void SetOutputProperties(IEnumerable<KeyValuePair<string, string>>? properties)
    {
        if (properties is null)
        {
            output.Clear();
        }

        foreach ((string name, string value) in properties ?? [])
        {
            SetOutputProperty(name, value);
        }
    }

    /// <summary>Sets the parameter <c>name</c> or <c>{uri}name</c>: a string, a number, a bool, a node or a list of nodes.</summary>
    public void SetParameter(string name, object value) =>
        parameters[name] = value ?? throw new ArgumentNullException(nameof(value));

    /// <summary>The value that a parameter has been given; null if it has none.</summary>
    public object? GetParameter(string name) => parameters.GetValueOrDefault(name);

    /// <summary>Takes back all parameters.</summary>
    public void ClearParameters() => parameters.Clear();

    /// <summary>Goes back to the state in which it was made.</summary>
    public void Reset()
    {
        parameters.Clear();
        output.Clear();
        (URIResolver, ErrorListener) = (settings.Resolver, null);
    }

    /// <summary>Transforms a source. A stream or writer is flushed and left open. A file is written only on success.</summary>
    /// <exception cref="TransformerException">Reading the source, running the stylesheet or writing the result failed.</exception>
    public void Transform(Source xmlSource, Result outputTarget)
    {
        ArgumentNullException.ThrowIfNull(xmlSource);
        ArgumentNullException.ThrowIfNull(outputTarget);
        try
        {
            if (stylesheet is null)
            {
                SourceLoader.Feed(xmlSource, settings.Access, top => OpenCopy(outputTarget, top, isTree: xmlSource is DOMSource));
            }
            else
            {
                Run(stylesheet, SourceLoader.Load(xmlSource, settings.Access), outputTarget);
            }
        }
        catch (Exception fault) when (Faults.IsExpected(fault))
        {
            TransformerException failure = Faults.OfTransforming(fault);
            ErrorListener?.Error(failure);
            throw failure;
        }
    }

    /// <summary>Where a program's own SAX events go to be transformed.</summary>
    internal Destination OpenForEvents(Result result, string? systemId)
    {
        if (stylesheet is null)
        {
            return Destination.Open(result, output.Settle());
        }

        IDocument input = SourceLoader.NewDocument(systemId);
        return new Destination(new TreeSink(input), () => Run(stylesheet, input, result));
    }

    private Destination OpenCopy(Result result, INode? top, bool isTree) =>
        Destination.Open(result, top is IDocument document ? output.Settle().For(document.XmlDeclaration, isTree) : output.Settle());

    private void Run(Stylesheet compiled, INode input, Result result)
    {
        var arguments = new XsltArgumentList();
        arguments.XsltMessageEncountered += (_, message) => ErrorListener?.Warning(new TransformerException(message.Message));
        foreach ((string key, object value) in parameters)
        {
            var name = QName.ValueOf(key);
            arguments.AddParam(name.LocalPart, name.NamespaceURI, XPathValues.ToEngine(value, node => node.CreateNavigator()));
        }

        compiled.Run(input, arguments, URIResolver, Destination.Open(result, output.Settle()));
    }
}

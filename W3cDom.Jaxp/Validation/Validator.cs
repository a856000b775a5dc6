using W3cDom.LoadSave;
using W3cDom.Schema;

namespace W3cDom.Jaxp;

/// <summary>Validates documents against a <see cref="Schema"/>. One thread may use it at a time.</summary>
public sealed class Validator
{
    private const string CurrentElement = "http://apache.org/xml/properties/dom/current-element-node";

    private readonly Schema schema;
    private readonly ParserSettings initial;
    private ParserSettings settings;
    private IElement? elementAtFault;

    internal Validator(Schema schema, ParserSettings settings) => (this.schema, initial, this.settings) = (schema, settings, settings);

    /// <summary>Who gets the errors. With no one, the first is thrown.</summary>
    public ErrorHandler? ErrorHandler { get; set; }

    /// <summary>Who is asked for DTDs, entities, and the schemas that a document names; null for no one.</summary>
    public ILSResourceResolver? ResourceResolver { get; set; }

    private ErrorHandler Errors => ErrorHandler ?? new StrictErrorHandler();

    /// <summary>Sets <see cref="ErrorHandler"/>.</summary>
    public void SetErrorHandler(ErrorHandler? errorHandler) => ErrorHandler = errorHandler;

    /// <summary>Sets <see cref="ResourceResolver"/>.</summary>
    public void SetResourceResolver(ILSResourceResolver? resourceResolver) => ResourceResolver = resourceResolver;

    /// <inheritdoc cref="SAXParserFactory.SetFeature"/>
    public void SetFeature(string name, bool value) => settings = settings.WithFeature(name, value);

    /// <inheritdoc cref="SAXParserFactory.GetFeature"/>
    public bool GetFeature(string name) => settings[name];

    /// <inheritdoc cref="SchemaFactory.SetProperty"/>
    public void SetProperty(string name, object? value) => settings = settings.WithProperty(name, value);

    /// <summary>The value of a property. During an error in a tree, Xerces' <c>current-element-node</c> is the element at fault.</summary>
    /// <inheritdoc cref="SAXParser.GetProperty" path="/exception"/>
    public object? GetProperty(string name) => name == CurrentElement ? elementAtFault : settings.GetProperty(name);

    /// <summary>Goes back to the factory's settings, with no handler and no resolver.</summary>
    public void Reset() => (settings, ErrorHandler, ResourceResolver) = (initial, null, null);

    /// <summary>Validates a tree, which stays as it is; or a stream, which is not kept in memory.</summary>
    /// <exception cref="SAXException">It is ill-formed; it is invalid, and there is no handler; or the handler threw this.</exception>
    /// <exception cref="IOException">It cannot be read.</exception>
    public void Validate(Source source)
    {
        ArgumentNullException.ThrowIfNull(source);
        if (Sources.TreeOf(source) is { } tree)
        {
            ValidateTree(tree, source.SystemId, checkOnly: true);
            return;
        }

        var given = (source as SAXSource)?.XMLReader as SaxReader;
        var reader = new SaxReader((given?.Settings ?? settings) with { Schema = schema })
        {
            ErrorHandler = Errors,
            EntityResolver = ResourceResolver is null ? given?.EntityResolver : new ResourceResolver(ResourceResolver),
        };
        reader.Parse(Sources.InputOf(source));
    }

    /// <summary>
    /// Validates a <see cref="DOMSource"/>, and gives a <see cref="DOMResult"/> its tree with the schema's defaults, IDs and
    /// types. If both hold the same node, that is changed in place. With no result this is <see cref="Validate(Source)"/>.
    /// </summary>
    /// <exception cref="ArgumentException">The source or the result is of another kind.</exception>
    /// <inheritdoc cref="Validate(Source)" path="/exception"/>
    public void Validate(Source source, Result? result)
    {
        if (result is null)
        {
            Validate(source);
            return;
        }

        if (source is not DOMSource tree || result is not DOMResult target)
        {
            throw new ArgumentException("Only a DOMSource can be validated into a result, which must be a DOMResult.", nameof(result));
        }

        INode top = Sources.TreeOf(tree)!;
        ValidateTree(target.Node == top ? top : CopyInto(target, top), tree.SystemId, checkOnly: false);
    }

    private static INode CopyInto(DOMResult result, INode top)
    {
        INode parent = result.Node ??= DOMImplementation.CreateDocument(null, null, null);
        IDocument owner = parent.OwnerDocument ?? (IDocument)parent;
        IEnumerable<INode> originals = top is IDocument ? top.ChildNodes.Where(child => child is not IDocumentType) : [top];
        List<INode> copies = [.. originals.Select(original => owner.ImportNode(original, deep: true))];
        copies.ForEach(copy => parent.InsertBefore(copy, result.NextSibling));
        return copies.Find(copy => copy is IElement) ?? owner;
    }

    private void ValidateTree(INode top, string? systemId, bool checkOnly)
    {
        SchemaValidator validator = schema.ValidatorWith(new SchemaOpener(settings, new ResourceResolver(ResourceResolver)));
        foreach (SchemaError error in (validator with { CheckOnly = checkOnly, NormalizeValues = true }).Validate(top))
        {
            elementAtFault = error.Node as IElement ?? (error.Node as IAttr)?.OwnerElement ?? error.Node?.ParentElement;
            Errors.Error(SchemaErrors.Convert(error, systemId));
        }

        elementAtFault = null;
    }
}

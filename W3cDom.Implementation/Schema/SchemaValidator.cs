using System.Xml.Schema;
using W3cDom.Tree;

namespace W3cDom.Schema;

/// <summary>
/// Validates trees and streams against XML Schema 1.0. Make one with a <c>From</c> method, and choose its settings with
/// <c>with</c>. It never changes, so any number of threads may share it.
/// </summary>
public sealed record SchemaValidator
{
    private readonly SchemaSource source;

    private SchemaValidator(SchemaSource source) => this.source = source;

    /// <summary>Gets each error. With a handler, an invalid document loads instead of throwing. To stop, throw from it.</summary>
    public Action<SchemaError>? ErrorHandler { get; init; }

    /// <summary>Whether each valid value in a tree gets the whitespace that its type prescribes.</summary>
    public bool NormalizeValues { get; init; }

    /// <summary>Whether a tree is only read, and gets no defaults, IDs, types or normalized values.</summary>
    public bool CheckOnly { get; init; }

    /// <summary>Compiles schema files. What one includes or imports is opened if it lies under that file's folder.</summary>
    /// <exception cref="SchemaException">A schema is at fault.</exception>
    /// <exception cref="IOException">One of the files that are named cannot be read.</exception>
    public static SchemaValidator FromFiles(params string[] paths) => FromFiles(paths, resolver: null);

    /// <summary>Compiles schema files. The resolver opens what they include or import from beyond their own folders.</summary>
    /// <inheritdoc cref="FromFiles(string[])" path="/exception"/>
    public static SchemaValidator FromFiles(IEnumerable<string> paths, IEntityResolver? resolver)
    {
        ArgumentNullException.ThrowIfNull(paths);
        var loader = new SchemaLoader(resolver);
        foreach (string path in paths)
        {
            loader.AddFile(path);
        }

        return Of(loader, nameof(paths));
    }

    /// <summary>Compiles schemas that are trees: documents, or <c>schema</c> elements. Only the resolver opens their parts.</summary>
    /// <exception cref="SchemaException">A schema is at fault.</exception>
    public static SchemaValidator FromNodes(IEnumerable<INode> schemas, IEntityResolver? resolver = null)
    {
        ArgumentNullException.ThrowIfNull(schemas);
        var loader = new SchemaLoader(resolver);
        foreach (INode schema in schemas)
        {
            loader.AddNode(RequireDocumentOrElement(schema));
        }

        return Of(loader, nameof(schemas));
    }

    /// <summary>Uses a set as it is, and compiles it if need be. It must not be changed afterwards.</summary>
    /// <exception cref="SchemaException">The set does not compile.</exception>
    public static SchemaValidator FromSet(XmlSchemaSet schemas)
    {
        ArgumentNullException.ThrowIfNull(schemas);
        return new(new SchemaSource(SchemaCompiler.Adopt(schemas), null));
    }

    /// <summary>
    /// Uses the schemas that each document names in <c>xsi:schemaLocation</c> and <c>xsi:noNamespaceSchemaLocation</c>, which only
    /// the resolver opens. One that cannot be used is an error of that document.
    /// </summary>
    public static SchemaValidator FromSchemaLocations(IEntityResolver resolver)
    {
        ArgumentNullException.ThrowIfNull(resolver);
        return new(new SchemaSource(null, resolver));
    }

    /// <summary>
    /// Validates a document, or an element as if it were a root, and gives it the schema's defaults, IDs and types. Errors have
    /// lines and columns if it was parsed with <see cref="ParseOptions.KeepPositions"/>.
    /// </summary>
    /// <returns>The errors; none if it is valid.</returns>
    /// <exception cref="ArgumentException">The node is of another kind.</exception>
    public IReadOnlyList<SchemaError> Validate(INode node)
    {
        TreeEdits? edits = CheckOnly ? null : new TreeEdits(NormalizeValues);
        List<SchemaError> errors = TreeAssessment.Run(RequireDocumentOrElement(node), source, edits);
        if (ErrorHandler is not null)
        {
            errors.ForEach(ErrorHandler);
        }

        return errors;
    }

    /// <summary>Reads a whole document from a new reader and validates it, without building a tree.</summary>
    /// <returns>The errors, as in <see cref="StreamValidation.Errors"/>; none if it is valid.</returns>
    /// <exception cref="ArgumentException">The reader has begun to read, or reads without namespaces.</exception>
    /// <exception cref="XmlParseException">The input is not well-formed.</exception>
    public IReadOnlyList<SchemaError> Validate(XmlPullReader reader)
    {
        StreamValidation validation = Follow(reader);
        while (validation.Read())
        {
            // Each step validates its node.
        }

        return validation.Errors;
    }

    /// <summary>Prepares to validate a document while the program reads it, node by node, from a new reader.</summary>
    /// <exception cref="ArgumentException">The reader has begun to read, or reads without namespaces.</exception>
    public StreamValidation Follow(XmlPullReader reader)
    {
        ArgumentNullException.ThrowIfNull(reader);
        if (reader.NodeType != PullNodeType.None || !reader.Tokenizer.Options.NamespaceAware)
        {
            throw new ArgumentException("XML Schema needs a reader that has not begun, and that is NamespaceAware.", nameof(reader));
        }

        return new StreamValidation(reader, source, ErrorHandler);
    }

    /// <summary>Parses a string, with namespaces and positions, and validates it.</summary>
    /// <exception cref="XmlParseException">The input is not well-formed.</exception>
    /// <exception cref="SchemaValidationException">It is invalid, and there is no <see cref="ErrorHandler"/>.</exception>
    public IDocument Parse(string xml, ParseOptions? options = null) => Checked(DOMParser.Parse(xml, ForLoading(options)));

    /// <summary>Reads a file, with namespaces and positions, and validates it.</summary>
    /// <inheritdoc cref="Parse" path="/exception"/>
    public IDocument Load(string path, ParseOptions? options = null) => Checked(DOMParser.Load(path, ForLoading(options)));

    /// <summary>Reads a stream to its end, with namespaces and positions, and validates it. The stream stays open.</summary>
    /// <inheritdoc cref="Parse" path="/exception"/>
    public IDocument Load(Stream stream, ParseOptions? options = null) => Checked(DOMParser.Load(stream, ForLoading(options)));

    /// <summary>Reads a stream to its end without blocking, with namespaces and positions, and validates it.</summary>
    /// <inheritdoc cref="Parse" path="/exception"/>
    public async Task<IDocument> LoadAsync(Stream stream, ParseOptions? options = null, CancellationToken cancellationToken = default) =>
        Checked(await DOMParser.LoadAsync(stream, ForLoading(options), cancellationToken).ConfigureAwait(false));

    private static SchemaValidator Of(SchemaLoader loader, string parameter) => loader.IsEmpty
        ? throw new ArgumentException("Give at least one schema.", parameter)
        : new(new SchemaSource(loader.Compile(), null));

    private static ParseOptions ForLoading(ParseOptions? options) =>
        (options ?? ParseOptions.Default) with { NamespaceAware = true, KeepPositions = true };

    private static NodeImpl RequireDocumentOrElement(INode node)
    {
        NodeImpl own = Own.Node(node);
        return own is DocumentImpl or ElementImpl
            ? own
            : throw new ArgumentException($"A document or an element is needed, not {own.Describe()}.", nameof(node));
    }

    private IDocument Checked(IDocument document)
    {
        IReadOnlyList<SchemaError> errors = Validate(document);
        return errors.Count == 0 || ErrorHandler is not null ? document : throw new SchemaValidationException(errors);
    }
}

using System.Xml;
using System.Xml.Schema;
using W3cDom.Interop;
using W3cDom.Syntax;
using W3cDom.Tree;

namespace W3cDom.Schema;

/// <summary>Reads schemas, and all that they include and import, with this library's parser. System.Xml opens nothing.</summary>
internal sealed class SchemaLoader(IEntityResolver? resolver)
{
    private readonly SchemaOpener opener = new(resolver);
    private readonly List<XmlSchema> roots = [];
    private readonly Dictionary<string, XmlSchema?> byUri = [];
    private readonly Dictionary<string, XmlSchema> byNamespace = [];
    private readonly Queue<(XmlSchema Schema, string? Uri)> unlinked = [];
    private readonly List<SchemaError> errors = [];

    // An import may fail, for a schema need not use it. If the schema then does not compile, that is the likely cause.
    private readonly List<SchemaError> failedImports = [];

    public bool IsEmpty => roots.Count == 0 && errors.Count == 0;

    public void AddFile(string path)
    {
        using FileStream stream = opener.OpenNamed(path);
        string uri = UriReference.OfFile(path);
        AddRoot(byUri.TryGetValue(uri, out XmlSchema? known) ? known : Parse(stream, uri));
    }

    public void AddNode(NodeImpl node) => AddRoot(Read(node, node.Document.Uri));

    /// <summary>Adds a schema that the program names by a URI. A local file needs no resolver.</summary>
    public void AddLocation(string location, string baseUri)
    {
        opener.AllowNamed(UriReference.Resolve(baseUri, location));
        AddRoot(Open(location, baseUri, out string? fault));
        if (fault is not null)
        {
            errors.Add(new SchemaError(fault, null, 0, 0, null));
        }
    }

    /// <summary>Adds a schema that a document names. Returns why that cannot be done, if so.</summary>
    public string? AddHint(SchemaHint hint)
    {
        if (hint.Location is null)
        {
            return $"xsi:schemaLocation takes pairs of a namespace and a location, and {Display.Quote(hint.Namespace)} stands alone.";
        }

        XmlSchema? schema = Open(hint.Location, hint.BaseUri, out string? fault);
        if (schema is not null && NamespaceOf(schema) != hint.Namespace)
        {
            string target = Display.Quote(NamespaceOf(schema));
            return $"the schema {Display.Quote(hint.Location)} is for the namespace {target}, not {Display.Quote(hint.Namespace)}.";
        }

        AddRoot(schema);
        return fault;
    }

    /// <exception cref="SchemaException">A schema is at fault.</exception>
    public CompiledSchemas Compile()
    {
        while (unlinked.TryDequeue(out (XmlSchema Schema, string? Uri) next))
        {
            foreach (XmlSchemaExternal external in next.Schema.Includes.OfType<XmlSchemaExternal>())
            {
                Link(external, next.Uri);
            }
        }

        CompiledSchemas? compiled = errors.Count == 0 ? SchemaCompiler.Compile(roots, errors) : null;
        return compiled ?? throw new SchemaException([.. failedImports, .. errors.Distinct()]);
    }

    private static string NamespaceOf(XmlSchema schema) => schema.TargetNamespace ?? string.Empty;

    private void AddRoot(XmlSchema? schema)
    {
        if (schema is not null && !roots.Contains(schema))
        {
            roots.Add(schema);
            byNamespace.TryAdd(NamespaceOf(schema), schema);
        }
    }

    // The first schema for a namespace serves all its imports, so a local copy that is given stands in for a URL.
    private void Link(XmlSchemaExternal external, string? baseUri)
    {
        string? imported = external is XmlSchemaImport import ? import.Namespace ?? string.Empty : null;
        if (imported is not null && byNamespace.TryGetValue(imported, out XmlSchema? known))
        {
            external.Schema = known;
            return;
        }

        if (external.SchemaLocation is not { } location)
        {
            return;
        }

        external.Schema = Open(location, baseUri, out string? fault);
        if (imported is not null && external.Schema is not null)
        {
            byNamespace.Add(imported, external.Schema);
        }

        if (fault is null)
        {
            return;
        }

        // System.Xml has a schema for the xml: namespace, which it uses for an import without a location.
        external.SchemaLocation = null;
        if (imported != XmlNamespaces.Xml)
        {
            (imported is null ? errors : failedImports).Add(SchemaCompiler.ErrorAt(fault, external));
        }
    }

    // Null with a fault if it cannot be opened. Null without one if its text is at fault, which is among the errors.
    private XmlSchema? Open(string location, string? baseUri, out string? fault)
    {
        fault = null;
        string uri = UriReference.Resolve(baseUri, location);
        if (byUri.TryGetValue(uri, out XmlSchema? known))
        {
            return known;
        }

        try
        {
            using Stream stream = opener.Open(location, baseUri);
            return Parse(stream, uri);
        }
        catch (Exception refusal) when (refusal is IOException or UnauthorizedAccessException)
        {
            fault = $"the schema {Display.Quote(location)} was not read. {Display.Text(refusal.Message, int.MaxValue)}";
            return null;
        }
    }

    private XmlSchema? Parse(Stream stream, string uri)
    {
        try
        {
            IDocument document = DOMParser.Load(stream, new ParseOptions { BaseUri = uri, KeepPositions = true, Resolver = resolver });
            return byUri[uri] = Read(Own.Document(document), uri);
        }
        catch (XmlParseException fault)
        {
            errors.Add(new SchemaError(fault.Cause, null, fault.Line, fault.Column, fault.SystemId ?? uri));
            return byUri[uri] = null;
        }
    }

    private XmlSchema? Read(NodeImpl node, string? uri)
    {
        int errorsBefore = errors.Count;
        XmlSchema? schema = null;
        try
        {
            using XmlReader reader = node.CreateReader();
            schema = XmlSchema.Read(reader, SchemaCompiler.Collector(errors));
        }
        catch (XmlException fault)
        {
            errors.Add(new SchemaError(Display.Text(fault.Message, int.MaxValue), null, fault.LineNumber, fault.LinePosition, uri));
        }

        if (schema is null && errors.Count == errorsBefore)
        {
            errors.Add(new SchemaError($"{node.Describe()} is not a schema.", null, 0, 0, uri));
        }

        if (schema is not null)
        {
            unlinked.Enqueue((schema, uri));
        }

        return schema;
    }
}

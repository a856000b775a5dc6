using W3cDom.Level3;
using W3cDom.Schema;

namespace W3cDom.Jaxp;

/// <summary>
/// Gathers schemas with all that they include and import, and compiles them. The parts are opened ahead of the library's own
/// loader, because Java's resolver is told their namespaces, and is asked even for an import that has no location.
/// </summary>
internal sealed class SchemaAssembly(SchemaOpener opener, ErrorHandler? handler) : IEntityResolver
{
    // What stands in for a file that is included once more, under another name.
    private static readonly byte[] EmptySchema = [.. "<schema xmlns='http://www.w3.org/2001/XMLSchema'/>"u8];

    private readonly List<INode> roots = [];
    private readonly Queue<Part> unvisited = [];
    private readonly HashSet<string> namespaces = [];
    private readonly HashSet<(string? Uri, string Namespace)> files = [];

    // Both are keyed by the URI that the library's loader will ask for.
    private readonly Dictionary<string, byte[]> included = [];
    private readonly Dictionary<string, IOException> unread = [];

    /// <exception cref="SAXException">A schema is at fault, or cannot be read.</exception>
    public SchemaValidator Compile(IEnumerable<Source> schemas)
    {
        foreach (Source schema in schemas)
        {
            AddGiven(schema);
        }

        while (unvisited.TryDequeue(out Part? part))
        {
            foreach (IElement child in part.Schema.Children)
            {
                Follow(child, part);
            }
        }

        try
        {
            return SchemaValidator.FromNodes(roots, this);
        }
        catch (SchemaException fault)
        {
            List<SAXParseException> errors = [.. fault.Errors.Select(error => SchemaErrors.Convert(error, documentUri: null))];
            errors.ForEach(error => handler?.Error(error));
            throw errors[0];
        }
    }

    /// <summary>What has not been gathered is the DTD of an included schema, or one of its entities.</summary>
    public Stream? Resolve(string? publicId, string systemId, string? baseUri)
    {
        string uri = SystemIds.Expand(systemId, baseUri);
        return included.TryGetValue(uri, out byte[]? text) ? new MemoryStream(text)
            : unread.TryGetValue(uri, out IOException? failure) ? throw failure
            : new ExternalParts(opener.Settings, opener.EntityResolver).Resolve(publicId, systemId, baseUri);
    }

    private void AddGiven(Source schema)
    {
        ArgumentNullException.ThrowIfNull(schema);
        try
        {
            INode node = Sources.TreeOf(schema) ?? Parse(Sources.InputOf(schema));
            AddRoot(node, schema.SystemId is { } id ? SystemIds.Expand(id) : null);
        }
        catch (IOException error)
        {
            var fault = new SAXParseException($"The schema cannot be read. {error.Message}", null, schema.SystemId, -1, -1, error);
            handler?.Error(fault);
            throw fault;
        }
    }

    private void AddRoot(INode node, string? uri)
    {
        IElement schema = node as IElement ?? ((IDocument)node).DocumentElement ?? throw new SAXException("The schema is empty.");
        string target = schema.GetAttribute("targetNamespace");
        string? documentUri = schema.OwnerDocument!.DocumentURI;
        roots.Add(schema);
        namespaces.Add(target);
        files.Add((uri ?? documentUri, target));
        unvisited.Enqueue(new Part(schema, target, uri ?? documentUri, documentUri));
    }

    private void Follow(IElement reference, Part holder)
    {
        string? location = reference.GetAttributeNode("schemaLocation")?.Value.Trim();
        string? key = location is null ? null : SystemIds.Expand(location, holder.UriToLoader);
        try
        {
            switch (reference.TagName.Split(':')[^1])
            {
                case "import" when !namespaces.Contains(reference.GetAttribute("namespace")):
                    Import(reference.GetAttributeNode("namespace")?.Value, location, holder);
                    break;
                case "include" or "redefine" when key is not null && !included.ContainsKey(key):
                    Include(key, location!, holder);
                    break;
            }
        }
        catch (IOException error) when (key is not null)
        {
            unread[key] = error;
        }
        catch (UnauthorizedAccessException refusal)
        {
            (int line, int column) = reference.SourcePosition ?? (-1, -1);
            string message = $"The schema \"{location}\" was not read. {refusal.Message}";
            var fault = new SAXParseException(message, null, holder.Uri, line, column);
            handler?.FatalError(fault);
            throw fault;
        }
    }

    private void Import(string? namespaceURI, string? location, Part holder)
    {
        using OpenInput? input = opener.Open(namespaceURI, location, holder.Uri);
        if (input is not null)
        {
            IDocument schema = Parse(input.ReadAllBytes(), input.Uri);
            namespaces.Add(namespaceURI ?? string.Empty);
            AddRoot(schema, input.Uri);
        }
    }

    private void Include(string key, string location, Part holder)
    {
        using OpenInput input = opener.Open(holder.Namespace is "" ? null : holder.Namespace, location, holder.Uri)!;
        bool isNew = files.Add((input.Uri, holder.Namespace));
        included[key] = isNew ? input.ReadAllBytes() : EmptySchema;
        unvisited.Enqueue(new Part(Parse(included[key], input.Uri).DocumentElement!, holder.Namespace, input.Uri, key));
    }

    private IDocument Parse(byte[] text, string? uri) => Parse(new InputSource(new MemoryStream(text)) { SystemId = uri });

    private IDocument Parse(InputSource source)
    {
        using var run = new ParseRun(opener.Settings, source, opener.EntityResolver, handler ?? new StrictErrorHandler());
        return run.Load(run.Prepare() with { KeepPositions = true });
    }

    /// <param name="Uri">Where it was read from.</param>
    /// <param name="UriToLoader">Where the library's loader takes it to be.</param>
    private sealed record Part(IElement Schema, string Namespace, string? Uri, string? UriToLoader);
}

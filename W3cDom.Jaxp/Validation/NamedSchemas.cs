using W3cDom.Schema;

namespace W3cDom.Jaxp;

/// <summary>The schemas that a parser's property names. They are compiled at the first parse, as a stream can be read only once.</summary>
internal sealed class NamedSchemas
{
    private readonly Source[] sources;
    private readonly Lock compiling = new();
    private SchemaValidator? compiled;

    /// <exception cref="SAXNotSupportedException">The value names no schemas.</exception>
    public NamedSchemas(object value)
    {
        Value = value;
        sources = [.. (value as object[] ?? [value]).Select(SourceOf)];
    }

    /// <summary>The property's value as the program gave it.</summary>
    public object Value { get; }

    public SchemaValidator Compile(SchemaOpener opener, ErrorHandler? handler)
    {
        lock (compiling)
        {
            return compiled ??= new SchemaAssembly(opener, handler).Compile(sources.Select(source => Resolved(source, opener)));
        }
    }

    private static Source SourceOf(object schema) => schema switch
    {
        string uri => new StreamSource(uri),
        FileInfo file => new SAXSource(new InputSource(FileUris.Of(file))),
        Stream stream => new SAXSource(new InputSource(stream)),
        InputSource input => new SAXSource(input),
        _ => throw new SAXNotSupportedException("A schema source is a URI, a FileInfo, a Stream, an InputSource, or an array of them."),
    };

    // A schema that is given by its URI alone is offered to the resolver first.
    private static Source Resolved(Source source, SchemaOpener opener) =>
        source is StreamSource { SystemId: { } uri } && opener.EntityResolver?.ResolveEntity(null, SystemIds.Expand(uri)) is { } input
            ? new SAXSource(input)
            : source;
}

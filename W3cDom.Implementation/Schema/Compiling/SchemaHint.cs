namespace W3cDom.Schema;

/// <summary>A document's word on where the schema for a namespace is.</summary>
/// <param name="Location">Null if the namespace stands alone, at the end of the list.</param>
/// <param name="Element">In a tree, the element that says so.</param>
internal sealed record SchemaHint(string Namespace, string? Location, string? BaseUri, INode? Element)
{
    /// <summary>The local names of the <c>xsi:</c> attributes that hold hints.</summary>
    public static IReadOnlyList<string> AttributeNames { get; } = ["schemaLocation", "noNamespaceSchemaLocation"];

    public static IEnumerable<SchemaHint> Of(string localName, string value, string? baseUri, INode? element) =>
        localName == "schemaLocation"
            ? Whitespace.Split(value).Chunk(2).Select(pair => new SchemaHint(pair[0], pair.ElementAtOrDefault(1), baseUri, element))
            : [new SchemaHint(string.Empty, Whitespace.Collapse(value), baseUri, element)];
}

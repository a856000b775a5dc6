namespace W3cDom.Cli;

/// <summary>A node in one line: its type, then what it has of a name, a namespace and a value.</summary>
internal static class NodeLabel
{
    public static string Of(INode node)
    {
        string?[] parts = [node.NodeType.ToString(), Name(node), Namespace(node), .. Details(node)];
        return string.Join(' ', parts.OfType<string>());
    }

    // "#text" and its like only repeat the type.
    private static string? Name(INode node) => node.NodeName.StartsWith('#') ? null : SafeText.Escape(node.NodeName);

    private static string? Namespace(INode node) => node.NamespaceURI is { } uri ? $"{{{SafeText.Escape(uri)}}}" : null;

    private static string?[] Details(INode node) => node switch
    {
        IDocument { XmlDeclaration: { } declaration } => [declaration.ToString()],
        IDocumentType doctype => Identifiers(doctype.PublicId, doctype.SystemId),
        INotation notation => Identifiers(notation.PublicId, notation.SystemId),
        IEntity entity => [.. Identifiers(entity.PublicId, entity.SystemId), Field("notation", entity.NotationName)],
        IAttr attribute => ["=", SafeText.Quote(attribute.Value), attribute.Specified ? null : "(default)"],
        { NodeValue: { } value } => [SafeText.Quote(value)],
        _ => [],
    };

    private static string?[] Identifiers(string? publicId, string? systemId) => [Field("public", publicId), Field("system", systemId)];

    private static string? Field(string name, string? value) => value is null ? null : $"{name}={SafeText.Quote(value)}";
}

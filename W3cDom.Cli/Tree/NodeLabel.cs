namespace W3cDom.Cli;

/// <summary>
/// What is said of a node: its type, then what it has of a name, a namespace, a value and notes. All of it is safe to print.
/// </summary>
/// <param name="width">The columns after which each name and value is shortened.</param>
internal sealed class NodeLabel(OutlineRow row, int width = int.MaxValue)
{
    // A namespace is written once in a document but shown on each node, so a long one is always shortened.
    private const int MaxNamespaceWidth = 100;

    private readonly INode node = row.Node;

    public string Type => node.NodeType.ToString();

    // "#text" and its like only repeat the type.
    public string? Name => node.NodeName.StartsWith('#') ? null : Plain(node.NodeName, width);

    public string? Namespace => node.NamespaceURI is { } uri ? $"{{{Plain(uri, MaxNamespaceWidth)}}}" : null;

    public string? Value => node switch
    {
        IDocument { XmlDeclaration: { } declaration } => SafeText.Escape(declaration.ToString()),
        IDocumentType doctype => Identifiers(doctype.PublicId, doctype.SystemId),
        INotation notation => Identifiers(notation.PublicId, notation.SystemId),
        IEntity entity => Identifiers(entity.PublicId, entity.SystemId, entity.NotationName),
        IAttr attribute => $"= {Quoted(attribute.Value)}",
        { NodeValue: { } value } => Quoted(value),
        _ => null,
    };

    public Note[] Notes { get; } = [.. Note.All.Where(note => note.AppliesTo(row.Node))];

    public string? Hidden => row.HiddenChildren switch
    {
        0 => null,
        1 => "… 1 child not shown",
        var count => $"… {count} children not shown",
    };

    private static string Plain(string text, int columns) => SafeText.Shorten(text, columns, SafeText.Escape);

    private string Quoted(string text) => SafeText.Shorten(text, width, SafeText.Quote);

    private string? Identifiers(string? publicId, string? systemId, string? notation = null)
    {
        string?[] fields = [Field("public", publicId), Field("system", systemId), Field("notation", notation)];
        return string.Join(' ', fields.OfType<string>()) is { Length: > 0 } all ? all : null;
    }

    private string? Field(string name, string? value) => value is null ? null : $"{name}={Quoted(value)}";
}

using W3cDom.Tree;

namespace W3cDom.Level3;

/// <summary>An error or warning about a node, and its place.</summary>
internal sealed class Finding(NodeImpl node, string type, string message) : IDOMError, IDOMLocator
{
    private readonly (int Line, int Column)? position = node.Position;

    public ErrorSeverity Severity { get; init; } = ErrorSeverity.Error;

    public string Message => message;

    public string Type => type;

    public Exception? RelatedException { get; init; }

    public object? RelatedData => node;

    public IDOMLocator Location => this;

    public int LineNumber => position?.Line ?? -1;

    public int ColumnNumber => position?.Column ?? -1;

    public int ByteOffset => -1;

    public int Utf16Offset => -1;

    public INode? RelatedNode => node;

    public string? Uri => position is null ? null : node.Document.Uri;

    public override string ToString() => $"{type}: {message}";
}

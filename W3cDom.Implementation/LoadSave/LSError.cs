using W3cDom.Level3;
using W3cDom.Syntax;

namespace W3cDom.LoadSave;

/// <summary>An error or warning of a parser or a serializer, and its place.</summary>
internal sealed record LSError(ErrorSeverity Severity, string Type, string Message) : IDOMError, IDOMLocator
{
    public const string InvalidCharacter = "wf-invalid-character";
    public const string InvalidName = "wf-invalid-character-in-node-name";
    public const string UnsupportedEncoding = "unsupported-encoding";

    public Exception? RelatedException { get; init; }

    public object? RelatedData => RelatedNode;

    public IDOMLocator Location => this;

    public int LineNumber { get; init; } = -1;

    public int ColumnNumber { get; init; } = -1;

    public int ByteOffset => -1;

    public int Utf16Offset => -1;

    public INode? RelatedNode { get; init; }

    public string? Uri { get; init; }

    public static LSError Fatal(string type, string message) => new(ErrorSeverity.FatalError, type, message);

    public static LSError UnknownEncoding(string label) =>
        Fatal(UnsupportedEncoding, $"the encoding {Display.Quote(label)} is not known. Use one such as \"UTF-8\".");

    public override string ToString() => $"{Type}: {Message}";
}

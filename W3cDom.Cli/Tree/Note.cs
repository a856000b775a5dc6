using System.Xml;

namespace W3cDom.Cli;

/// <summary>A fact about a node that the XML does not show, and that surprises learners.</summary>
internal sealed record Note(string Word, string Meaning, Func<INode, bool> AppliesTo)
{
    public static Note Whitespace { get; } = new(
        "whitespace",
        "Spaces and line breaks between tags are children too.",
        node => node is { NodeType: NodeType.Text, NodeValue: { } text } && text.All(XmlConvert.IsWhitespaceChar));

    public static IReadOnlyList<Note> All { get; } =
    [
        Whitespace,
        new("default", "The DTD supplied it, not the tag: Specified is false.", node => node is IAttr { Specified: false }),
        new("read-only", "Changing it raises NO_MODIFICATION_ALLOWED_ERR.", node => node.IsReadOnly),
    ];
}

using W3cDom.Syntax;
using W3cDom.Tree;

namespace W3cDom.Level3;

/// <summary>Finds the nodes that XML, or XML with namespaces, has no place for. A node gets one finding at most.</summary>
internal static class WellFormedness
{
    private const string InvalidCharacter = "wf-invalid-character";

    public static IEnumerable<Finding> Check(DocumentImpl document, Switches on) => Walks.NodesAndAttributes(document)
        .Select(node => (on.HasFlag(Switches.WellFormed) ? CheckName(node) ?? CheckCharacters(node) ?? CheckMarkup(node) : null)
            ?? (on.HasFlag(Switches.Namespaces) ? CheckLevel(node) : null))
        .OfType<Finding>();

    // A name that was checked when it was given may have come to a document with other rules since.
    private static Finding? CheckName(NodeImpl node) =>
        node is NamedNodeImpl or ProcessingInstructionImpl or EntityReferenceImpl
            && NameRules.WhyTooNew(node.Document, node.NodeName) is { } why
            ? new Finding(node, "wf-invalid-character-in-node-name", $"the name of {node.Describe()} {why}")
            : null;

    private static Finding? CheckCharacters(NodeImpl node) => XmlChars.FirstNonChar(node.NodeValue, node.Document.IsXml11) is { } c
        ? new Finding(
            node,
            InvalidCharacter,
            $"{node.Describe()} has {Display.Character(c)}, which XML {node.Document.XmlVersion} does not allow. Remove it.")
        : null;

    private static Finding? CheckMarkup(NodeImpl node) => node switch
    {
        CDATASectionImpl section when Reshaping.HoldsItsOwnEnd(section) =>
            new Finding(
                node,
                InvalidCharacter,
                $"{node.Describe()} holds \"]]>\", which would end it. Split it there, or set \"split-cdata-sections\"."),
        CommentImpl or ProcessingInstructionImpl => TryToWrite(node),
        _ => null,
    };

    // These two have no escapes, and the writer knows what they cannot hold.
    private static Finding? TryToWrite(NodeImpl node)
    {
        try
        {
            DOMSerializer.ToXml(node);
            return null;
        }
        catch (XmlWriteException error)
        {
            return new Finding(node, InvalidCharacter, error.Message) { RelatedException = error };
        }
    }

    private static Finding? CheckLevel(NodeImpl node)
    {
        const string WayOut = "Use the methods that end in NS, or set \"namespaces\" to false.";
        return node is NamedNodeImpl { LocalName: null }
            ? new Finding(
                node,
                "level-1-node",
                $"{node.Describe()} was made without namespaces, so its namespace is not known. {WayOut}")
            : null;
    }
}

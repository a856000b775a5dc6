using System.Diagnostics;
using W3cDom.Syntax;

namespace W3cDom.Tree;

// Left alone, a debugger would show the links and rows, and call ToString, which writes the whole subtree and can throw.
[DebuggerDisplay("{" + nameof(DebuggerText) + ",nq}")]
[DebuggerTypeProxy(typeof(NodeDebugView))]
internal abstract partial class NodeImpl
{
    private const int AttributesInDebuggerText = 4;

    /// <summary>This node alone, in one short line that looks like its markup.</summary>
    internal string DebuggerText => NodeType switch
    {
        NodeType.Element => $"<{Display.Text(NodeName)}{DebuggerTextOf(Attributes!)}>",
        NodeType.Attribute => $"{Display.Text(NodeName)}={Display.Quote(NodeValue)}",
        NodeType.Text => $"{NodeName} {Display.Quote(NodeValue)}",
        NodeType.CDATASection => $"<![CDATA[{Display.Text(NodeValue)}]]>",
        NodeType.Comment => $"<!--{Display.Text(NodeValue)}-->",
        NodeType.ProcessingInstruction => $"<?{Display.Text(NodeName)} {Display.Text(NodeValue)}?>",
        NodeType.EntityReference => $"&{Display.Text(NodeName)};",
        NodeType.Entity => $"<!ENTITY {Display.Text(NodeName)}>",
        NodeType.Notation => $"<!NOTATION {Display.Text(NodeName)}>",
        NodeType.DocumentType => $"<!DOCTYPE {Display.Text(NodeName)}>",
        _ => NodeName,
    };

    private static string DebuggerTextOf(INamedNodeMap attributes) =>
        string.Concat(attributes.Take(AttributesInDebuggerText).Select(attribute => $" {((NodeImpl)attribute).DebuggerText}"))
        + (attributes.Length > AttributesInDebuggerText ? " …" : null);
}

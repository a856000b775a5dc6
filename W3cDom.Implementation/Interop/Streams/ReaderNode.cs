using System.Xml;
using W3cDom.Tree;

namespace W3cDom.Interop;

/// <summary>One stop of a <see cref="NodeReader"/>, with the DOM node that it comes from.</summary>
internal readonly record struct ReaderNode(XmlNodeType Type, XmlName Name, string Value, NodeImpl? Source)
{
    public static ReaderNode None => new(XmlNodeType.None, XmlName.None, string.Empty, null);
}

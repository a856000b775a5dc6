namespace W3cDom.Conformance.Tree;

/// <summary>Short forms that the tests of the tree share.</summary>
internal static class Dom
{
    public const string XmlUri = "http://www.w3.org/XML/1998/namespace";
    public const string XmlnsUri = "http://www.w3.org/2000/xmlns/";

    /// <summary>Parses, and keeps entity references as nodes.</summary>
    public static IDocument Parse(string xml, ProcessingOptions processing = ProcessingOptions.None) =>
        DOMParser.Parse(xml, new ParseOptions { ExpandEntityReferences = false, ProcessingOptions = processing });

    public static IElement Root(string xml, ProcessingOptions processing = ProcessingOptions.None) => Parse(xml, processing).DocumentElement;

    public static IDocument NewDocument() => DOMImplementation.CreateDocument(null, "r", null);

    /// <summary>The first descendant element of that name.</summary>
    public static IElement Find(this IElement element, string name) => (IElement)element.GetElementsByTagName(name).Item(0);

    public static IElement Add(this IElement parent, string name, string namespaceURI = null) =>
        (IElement)parent.AppendChild(parent.OwnerDocument.CreateElementNS(namespaceURI, name));

    public static string Names(IEnumerable<INode> nodes) => string.Join(' ', nodes.Select(node => node.NodeName));

    /// <summary>A subtree without its attributes, as in <c>r(a 'text' &amp;e(b))</c>. It owes nothing to the serializer.</summary>
    public static string Outline(INode node)
    {
        string label = node.NodeType switch
        {
            NodeType.Text => $"'{node.NodeValue}'",
            NodeType.CDATASection => $"[{node.NodeValue}]",
            NodeType.EntityReference => $"&{node.NodeName}",
            _ => node.NodeName,
        };
        return node.HasChildNodes() ? $"{label}({string.Join(' ', node.ChildNodes.Select(Outline))})" : label;
    }

    public static DOMException Raises(DOMExceptionCode code, Action call)
    {
        DOMException fault = Assert.ThrowsExactly<DOMException>(call);
        Assert.AreEqual(code, fault.Code, fault.Message);
        return fault;
    }

    public static void AssertName(INode node, string name, string namespaceURI, string prefix, string localName) =>
        Assert.AreEqual((name, namespaceURI, prefix, localName), (node.NodeName, node.NamespaceURI, node.Prefix, node.LocalName));
}

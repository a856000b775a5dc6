namespace W3cDom.Tree;

/// <summary>Leads from the interfaces that extension members are called on to this library's own nodes.</summary>
internal static class Own
{
    // Most calls are on elements, and a sealed class is told by one comparison.
    public static NodeImpl Node(INode node) => node as ElementImpl ?? As<NodeImpl>(node);

    public static ElementImpl Element(IElement element) => As<ElementImpl>(element);

    public static DocumentImpl Document(IDocument document) => As<DocumentImpl>(document);

    public static T As<T>(INode node)
        where T : NodeImpl
    {
        ArgumentNullException.ThrowIfNull(node);
        const string Rule = "belongs to another DOM implementation, and this member works only on W3cDom's own nodes.";
        return node as T ?? throw new DOMException(
            DOMExceptionCode.NotSupported, $"{Syntax.Display.Quote(node.NodeName)} {Rule} Copy it with ImportNode.");
    }
}

namespace W3cDom.Conformance.Browser;

/// <summary>Numbers nodes as they are first met, and writes their trees in the scripts' notation.</summary>
internal sealed class NodeNumbers
{
    private readonly List<INode> nodes = [];

    public INode this[int number] => nodes[number];

    public int Of(INode node)
    {
        if (!nodes.Contains(node))
        {
            nodes.Add(node);
        }

        return nodes.IndexOf(node);
    }

    /// <summary>Numbers all that the known nodes lead to, and writes each tree.</summary>
    public string Trees()
    {
        for (int i = 0; i < nodes.Count; i++)
        {
            if (nodes[i].ParentNode is { } parent)
            {
                Of(parent);
            }
            else if (nodes[i] is not IAttr)
            {
                NumberSubtree(nodes[i]);
            }
        }

        return string.Join(' ', nodes.Where(node => node.ParentNode is null && node is not IAttr).ToList().Select(Write));
    }

    private static string Label(INode node) => node.NodeType switch
    {
        NodeType.Document => "D",
        NodeType.DocumentFragment => "F",
        NodeType.DocumentType => "Y",
        NodeType.Text => $"T'{node.NodeValue}'",
        NodeType.CDATASection => $"S'{node.NodeValue}'",
        NodeType.Comment => $"C'{node.NodeValue}'",
        NodeType.ProcessingInstruction => $"P'{node.NodeValue}'",
        _ => node.NodeName + Attributes(node),
    };

    private static string Attributes(INode node)
    {
        IEnumerable<INode> attributes = Enumerable.Range(0, node.Attributes?.Length ?? 0).Select(i => node.Attributes.Item(i));
        IEnumerable<string> pairs = attributes.Select(attribute => $"{attribute.NodeName}={attribute.NodeValue}");
        return node.HasAttributes() ? $"{{{string.Join(',', pairs.Order(StringComparer.Ordinal))}}}" : string.Empty;
    }

    private static IEnumerable<INode> Children(INode node)
    {
        for (INode child = node.FirstChild; child is not null; child = child.NextSibling)
        {
            yield return child;
        }
    }

    private void NumberSubtree(INode node)
    {
        Of(node);
        foreach (INode child in Children(node))
        {
            NumberSubtree(child);
        }
    }

    private string Write(INode node)
    {
        string head = $"{Of(node)}:{Label(node)}";
        return node.HasChildNodes() ? $"{head}({string.Join(' ', Children(node).Select(Write))})" : head;
    }
}

using W3cDom.Conformance.Files;

namespace W3cDom.Conformance.Reading;

/// <summary>Flattens a tree or a reader into one line for each node, so that the two can be compared.</summary>
internal static class NodeEvents
{
    public static List<string> Of(IDocument document, bool places = false)
    {
        var events = new List<string>();
        int depth = 0;
        for (INode node = document.FirstChild; node is not null;)
        {
            events.Add(Line(node, depth, places));
            events.AddRange(node.Attributes?.Select(attribute => Line(attribute, depth + 1, places)) ?? []);
            if (node.FirstChild is { } child)
            {
                (node, depth) = (child, depth + 1);
                continue;
            }

            while (node is { NextSibling: null })
            {
                (node, depth) = (node.ParentNode, depth - 1);
            }

            node = node?.NextSibling;
        }

        return events;
    }

    public static List<string> Of(XmlPullReader reader, bool places = false)
    {
        var events = new List<string>();
        while (reader.Read())
        {
            Add(reader, events, places);
        }

        return events;
    }

    public static List<string> Read(byte[] xml, int readSize, ParseOptions options = null, bool places = false)
    {
        using var reader = new XmlPullReader(new TrickleStream(xml, readSize), options);
        return Of(reader, places);
    }

    public static void Add(XmlPullReader reader, List<string> events, bool places = false)
    {
        if (reader.NodeType is PullNodeType.EndElement or PullNodeType.EndEntityReference or PullNodeType.XmlDeclaration)
        {
            return;
        }

        do
        {
            string type = reader.NodeType.ToString();
            events.Add(Line(reader.Depth, type, reader.Name, reader.Prefix, reader.LocalName, reader.NamespaceURI, reader.Value, reader.Specified, places ? (reader.Line, reader.Column) : null));
        }
        while (reader.MoveToNextAttribute());
    }

    private static string Line(INode node, int depth, bool places)
    {
        string value = node.NodeValue ?? (node as IDocumentType)?.InternalSubset ?? string.Empty;
        return Line(depth, node.NodeType.ToString(), node.NodeName, node.Prefix, node.LocalName, node.NamespaceURI, value, (node as IAttr)?.Specified ?? true, places ? node.SourcePosition : null);
    }

    private static string Line(int depth, string type, string name, string prefix, string localName, string uri, string value, bool specified, (int Line, int Column)? place) =>
        $"{depth} {type} {name} {prefix}|{localName}|{uri} [{value}] {(specified ? null : "default")}{place}";
}

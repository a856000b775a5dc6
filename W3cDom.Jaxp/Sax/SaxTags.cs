namespace W3cDom.Jaxp;

/// <summary>Reports start and end tags, with their attributes and prefix mappings, as the namespace features ask.</summary>
internal sealed class SaxTags(XmlPullReader reader, ParserSettings settings)
{
    private readonly bool hasNamespaces = settings[Features.Namespaces];
    private readonly bool listsDeclarations = settings[Features.NamespacePrefixes];
    private readonly bool declarationsHaveUri = settings[Features.XmlnsUris];
    private readonly AttributesImpl attributes = new();

    // The mappings of all open elements, outermost first. Each element knows where its own begin.
    private readonly List<(string Prefix, string Uri)> mappings = [];
    private readonly Stack<(string Name, int FirstMapping)> open = new();

    /// <summary>The qualified name of the innermost open element.</summary>
    public string Innermost => open.Peek().Name;

    // For a schema's sake the reader may resolve namespaces although the program wants none.
    private string Uri => hasNamespaces ? reader.NamespaceURI ?? string.Empty : string.Empty;

    private string? LocalName => hasNamespaces ? reader.LocalName : null;

    public void Start(SaxReader handlers, DtdView? dtd)
    {
        string name = reader.Name;
        int firstMapping = mappings.Count;
        open.Push((name, firstMapping));
        attributes.Clear();
        while (reader.MoveToNextAttribute())
        {
            TakeAttribute(dtd?.GetAttributeType(name, reader.Name) ?? "CDATA");
        }

        reader.MoveToElement();
        for (int i = firstMapping; i < mappings.Count; i++)
        {
            handlers.ContentHandler?.StartPrefixMapping(mappings[i].Prefix, mappings[i].Uri);
        }

        handlers.ContentHandler?.StartElement(Uri, LocalName ?? string.Empty, name, attributes);
    }

    public void End(SaxReader handlers)
    {
        (string name, int firstMapping) = open.Pop();
        handlers.ContentHandler?.EndElement(Uri, LocalName ?? string.Empty, name);
        for (int i = firstMapping; i < mappings.Count; i++)
        {
            handlers.ContentHandler?.EndPrefixMapping(mappings[i].Prefix);
        }

        mappings.RemoveRange(firstMapping, mappings.Count - firstMapping);
    }

    // Without namespaces, the JDK gives an element no local name, but an attribute its whole name.
    private void TakeAttribute(string type)
    {
        string localName = LocalName ?? reader.Name;
        if (Uri != XMLConstants.XMLNS_ATTRIBUTE_NS_URI)
        {
            attributes.AddAttribute(Uri, localName, reader.Name, type, reader.Value);
            return;
        }

        string prefix = reader.Prefix is null ? string.Empty : localName;
        if (prefix != XMLConstants.XML_NS_PREFIX)
        {
            mappings.Add((prefix, reader.Value));
        }

        if (listsDeclarations)
        {
            (string uri, localName) = declarationsHaveUri ? (Uri, localName) : (string.Empty, string.Empty);
            attributes.AddAttribute(uri, localName, reader.Name, type, reader.Value);
        }
    }
}

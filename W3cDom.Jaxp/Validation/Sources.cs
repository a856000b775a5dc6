namespace W3cDom.Jaxp;

/// <summary>What validation reads from each kind of <see cref="Source"/>.</summary>
internal static class Sources
{
    /// <summary>The tree that a source holds, or that the events of a program's own reader make. Null if it is text to parse.</summary>
    public static INode? TreeOf(Source source) => source switch
    {
        DOMSource { Node: IDocument or IElement } tree => tree.Node,
        DOMSource => throw new ArgumentException("The DOMSource must hold a document or an element.", nameof(source)),
        SAXSource { XMLReader: not (null or SaxReader) } => Build(source),
        _ => null,
    };

    public static InputSource InputOf(Source source) =>
        SAXSource.SourceToInputSource(source) ?? throw new ArgumentException("The source has nothing to read.", nameof(source));

    private static INode? Build(Source events)
    {
        var result = new DOMResult();
        try
        {
            TransformerFactory.NewInstance().NewTransformer().Transform(events, result);
        }
        catch (TransformerException error)
        {
            throw error.InnerException is SAXException or IOException ? error.InnerException : new SAXException(error);
        }

        return result.Node;
    }
}

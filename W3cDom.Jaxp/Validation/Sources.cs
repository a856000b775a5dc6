namespace W3cDom.Jaxp;

/// <summary>What validation reads from each kind of <see cref="Source"/>.</summary>
internal static class Sources
{
    public static INode TopOf(DOMSource source) => source.Node is IDocument or IElement
        ? source.Node
        : throw new ArgumentException("The DOMSource must hold a document or an element.", nameof(source));

    public static InputSource InputOf(Source source) => source is SAXSource { XMLReader: not (null or SaxReader) }
        ? throw new ArgumentException("A program's own XMLReader is not read here. Transform it into a DOMResult first.", nameof(source))
        : SAXSource.SourceToInputSource(source) ?? throw new ArgumentException("The source has nothing to read.", nameof(source));
}

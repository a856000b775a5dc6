using W3cDom.TestSuite;

namespace XmlDocumentAdapter;

/// <summary>
/// Plugs System.Xml's <see cref="XmlDocument"/> into the suite. The wrappers forward each call, and translate only conventions, such as
/// "" for null. They do not turn its exceptions into a <see cref="DOMException"/>, since a program could not tell their codes either.
/// </summary>
public sealed class Adapter : IDomAdapter
{
    /// <inheritdoc/>
    public IDOMImplementation Implementation { get; } = new Implementation(new XmlImplementation());

    /// <inheritdoc/>
    public IDocument Load(string path, LoadSettings settings)
    {
        // It always reads namespaces and keeps references, and only its own reader supplies the DTD's defaults as unspecified.
        var document = new XmlDocument { PreserveWhitespace = true, XmlResolver = XmlResolver.FileSystemResolver };
        document.Load(path);

        // The DOM has no node for the declaration, or for whitespace outside the root.
        foreach (XmlNode extra in document.ChildNodes.Cast<XmlNode>().Where(child => child is XmlDeclaration or XmlWhitespace).ToList())
        {
            document.RemoveChild(extra);
        }

        return Node.Of<IDocument>(document);
    }
}

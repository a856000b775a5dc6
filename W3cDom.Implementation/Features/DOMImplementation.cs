using W3cDom.Features;

namespace W3cDom;

/// <summary>The way into the DOM: makes new documents. To read one, use <c>DOMParser</c>.</summary>
public static class DOMImplementation
{
    /// <summary>This library as an <see cref="IDOMImplementation"/>.</summary>
    public static IDOMImplementation Instance => DOMImplementationImpl.Instance;

    /// <summary>The version of this library, such as "0.2.0".</summary>
    public static string Version => typeof(DOMImplementation).Assembly.GetName().Version!.ToString(3);

    /// <inheritdoc cref="IDOMImplementation.CreateDocument"/>
    public static IDocument CreateDocument(string? namespaceURI, string? qualifiedName, IDocumentType? doctype) =>
        Instance.CreateDocument(namespaceURI, qualifiedName, doctype);

    /// <summary>Makes a document whose <paramref name="options"/> are in force from its root element on.</summary>
    /// <inheritdoc cref="IDOMImplementation.CreateDocument"/>
    public static IDocument CreateDocument(string? namespaceURI, string? qualifiedName, IDocumentType? doctype, ProcessingOptions options) =>
        DOMImplementationImpl.CreateDocument(namespaceURI, qualifiedName, doctype, options);

    /// <inheritdoc cref="IDOMImplementation.CreateDocumentType"/>
    public static IDocumentType CreateDocumentType(string qualifiedName, string? publicId, string? systemId) =>
        Instance.CreateDocumentType(qualifiedName, publicId, systemId);

    /// <inheritdoc cref="IDOMImplementation.HasFeature"/>
    public static bool HasFeature(string feature, string? version) => Instance.HasFeature(feature, version);
}

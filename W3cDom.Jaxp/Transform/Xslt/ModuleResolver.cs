using System.Xml;
using W3cDom.Interop;
using W3cDom.Level3;

namespace W3cDom.Jaxp;

/// <summary>Gives the XSLT engine the documents that a stylesheet names, from the program's resolver or from allowed files.</summary>
/// <param name="resolver">The program's resolver.</param>
/// <param name="access">What may be opened without it.</param>
/// <param name="modules">The stylesheet's own documents. While it is compiled, each that is read is added.</param>
/// <param name="isCompiling">False while the stylesheet runs.</param>
internal sealed class ModuleResolver(URIResolver? resolver, AllowedFiles access, List<IDocument> modules, bool isCompiling) : XmlResolver
{
    /// <summary>The URI of a stylesheet that has none, by which <c>document('')</c> finds it.</summary>
    public const string Unnamed = "unnamed:stylesheet";

    private readonly Dictionary<Uri, (string Href, string? Base)> references = [];

    public static string? Named(string? uri) => uri is "" or Unnamed ? null : uri;

    public override Uri ResolveUri(Uri? baseUri, string? relativeUri)
    {
        string href = relativeUri ?? string.Empty;
        string? named = Named(baseUri?.AbsoluteUri);
        Uri uri = href.Length == 0 ? baseUri ?? new Uri(Unnamed) : named is null ? AllowedFiles.Absolute(href) : new Uri(baseUri!, href);
        references[uri] = (href, named);
        return uri;
    }

    public override object GetEntity(Uri absoluteUri, string? role, Type? ofObjectToReturn)
    {
        if (modules.Find(module => module.DocumentURI == absoluteUri.AbsoluteUri) is { } known)
        {
            return known.CreateReader();
        }

        (string href, string? baseUri) = references[absoluteUri];
        Source source = resolver?.Resolve(href, baseUri) ?? OpenWithoutResolver(href, absoluteUri);
        INode root = SourceLoader.Load(source, access, isStylesheet: isCompiling);
        if (root is IDocument document)
        {
            document.DocumentURI ??= absoluteUri.AbsoluteUri;
            if (isCompiling)
            {
                modules.Add(document);
            }
        }

        return root.CreateReader();
    }

    private StreamSource OpenWithoutResolver(string href, Uri uri) => access.Stylesheet.Length > 0
        ? new StreamSource(uri.AbsoluteUri)
        : throw new TransformerException($"'{href}' was not opened. Set a URIResolver, or set ACCESS_EXTERNAL_STYLESHEET to \"file\".");
}

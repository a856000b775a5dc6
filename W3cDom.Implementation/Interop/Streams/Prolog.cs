using W3cDom.Saving;
using W3cDom.Syntax;
using W3cDom.Tree;

namespace W3cDom.Interop;

/// <summary>System.Xml passes the XML declaration and the doctype as text. The parser makes of them what a document keeps.</summary>
internal static class Prolog
{
    public static XmlDecl? Declaration(string? pseudoAttributes) => DOMParser.Parse($"<?xml {pseudoAttributes}?><_/>").XmlDeclaration;

    public static NodeImpl Doctype(DocumentImpl owner, string name, string? publicId, string? systemId, string? subset)
    {
        publicId = NodeName.NoneIfEmpty(publicId);
        systemId = publicId is null ? NodeName.NoneIfEmpty(systemId) : systemId ?? string.Empty;
        XmlDecl? declaration = owner.IsXml11 ? new XmlDecl("1.1") : null;
        return ForeignNodes.ReadDoctype(name, publicId, systemId, NodeName.NoneIfEmpty(subset), declaration).CopyAlone(owner);
    }
}

using W3cDom.Syntax;

namespace W3cDom.Interop;

/// <summary>A name as System.Xml has it: every part is there, and "" stands for none.</summary>
internal readonly record struct XmlName(string Text, string Prefix, string LocalName, string Uri)
{
    public static XmlName None => Plain(string.Empty);

    public static XmlName Plain(string text) => new(text, string.Empty, text, string.Empty);

    public static XmlName Of(string prefix, string localName, string uri) =>
        new(prefix.Length == 0 ? localName : $"{prefix}:{localName}", prefix, localName, uri);

    /// <summary>A node's name as it stands. A Level 1 name is split at its colon, and is in no namespace yet.</summary>
    public static XmlName Of(NodeName name)
    {
        NodeName parts = name.LocalName is null && XmlNames.HasQualifiedForm(name.Text) ? NodeName.InNamespace(null, name.Text) : name;
        return new(name.Text, parts.Prefix ?? string.Empty, parts.LocalName ?? name.Text, name.NamespaceURI ?? string.Empty);
    }

    public static XmlName OfDeclaration(string prefix) =>
        Of(NodeName.InNamespace(XmlNamespaces.Xmlns, XmlNamespaces.DeclarationName(prefix)));
}

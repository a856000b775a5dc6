using System.Xml;
using W3cDom.Syntax;

namespace W3cDom.Tree;

/// <summary>The checks on names that a caller passes in. The node is where the call was made, for the log.</summary>
internal static class NameRules
{
    public static string RequireName(NodeImpl at, string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        string? fault = XmlNames.IsName(name)
            ? WhyTooNew(at.Document, name)
            : $"is not an XML name: {XmlNames.WhyNotName(name)}. Use letters, digits, '_', '-' and '.', starting with a letter or '_'.";
        return fault is null ? name : throw at.Error(DOMExceptionCode.InvalidCharacter, $"{Display.Quote(name)} {fault}");
    }

    /// <summary><see cref="ProcessingOptions.FourthEditionNames"/>: why the document does not take an XML name; null if it does.</summary>
    public static string? WhyTooNew(DocumentImpl document, string name)
    {
        for (int i = 0; UsesFourthEdition(document) && i < name.Length; i++)
        {
            bool isAllowed = name[i] == ':' || (i == 0 ? XmlConvert.IsStartNCNameChar(name[i]) : XmlConvert.IsNCNameChar(name[i]));
            if (!isAllowed)
            {
                return $"has {Display.Character(XmlChars.CodePointAt(name, i))} where the Fourth Edition of XML 1.0 does not allow it. "
                    + "Use another name, or XML 1.1.";
            }
        }

        return null;
    }

    public static string RequireQualifiedName(NodeImpl at, string qualifiedName)
    {
        const string WayOut = "Write it as \"local\" or \"prefix:local\", where each part is a name without a colon.";
        return qualifiedName.AsSpan().Count(':') <= 1 && HasQualifiedForm(at.Document, RequireName(at, qualifiedName))
            ? qualifiedName
            : throw at.Error(
                DOMExceptionCode.Namespace,
                $"{Display.Quote(qualifiedName)} is not a qualified name. {WayOut}");
    }

    public static NodeName RequireNamespacedName(NodeImpl at, string? namespaceURI, string qualifiedName)
    {
        var name = NodeName.InNamespace(namespaceURI, RequireQualifiedName(at, qualifiedName));
        bool declares = name.Prefix == "xmlns" || name.Text == "xmlns";
        string? fault = name switch
        {
            { Prefix: not null, NamespaceURI: null } => "has a prefix but no namespace. Give a namespace URI, or drop the prefix.",
            { Prefix: "xml", NamespaceURI: not XmlNamespaces.Xml } =>
                $"has the prefix \"xml\", which is reserved for {XmlNamespaces.Xml}. Use that namespace or another prefix.",
            { NamespaceURI: not XmlNamespaces.Xmlns } when declares =>
                $"is the name of a namespace declaration. Give it the namespace {XmlNamespaces.Xmlns}.",
            { NamespaceURI: XmlNamespaces.Xmlns } when !declares =>
                $"is in the namespace {XmlNamespaces.Xmlns}, which is reserved for declarations. Name it \"xmlns\" or \"xmlns:prefix\".",
            _ => null,
        };
        return fault is null ? name : throw at.Error(DOMExceptionCode.Namespace, $"{Display.Quote(qualifiedName)} {fault}");
    }

    /// <summary>The name of an element or attribute after its prefix has been set.</summary>
    public static NodeName RequirePrefix(NodeImpl node, NodeName name, string? prefix)
    {
        if (string.IsNullOrEmpty(prefix))
        {
            return name.Prefix is null ? name : RequireNamespacedName(node, name.NamespaceURI, name.LocalName!);
        }

        RequireName(node, prefix);
        if (name.NamespaceURI is null)
        {
            throw node.Error(
                DOMExceptionCode.Namespace,
                $"{node.Describe()} is in no namespace, so it cannot have a prefix. Create it with CreateElementNS or CreateAttributeNS.");
        }

        return name.Text == "xmlns"
            ? throw node.Error(
                DOMExceptionCode.Namespace,
                $"{node.Describe()} declares the default namespace and cannot have a prefix. Set a new attribute \"xmlns:{Display.Text(prefix)}\".")
            : RequireNamespacedName(node, name.NamespaceURI, $"{prefix}:{name.LocalName}");
    }

    private static bool UsesFourthEdition(DocumentImpl document) =>
        (document.Options & ProcessingOptions.FourthEditionNames) != 0 && !document.IsXml11;

    // A local part that starts with what may only follow, such as a digit, leaves a name that is not a qualified one.
    private static bool HasQualifiedForm(DocumentImpl document, string name) =>
        XmlNames.HasQualifiedForm(name) && (!UsesFourthEdition(document) || XmlConvert.IsStartNCNameChar(name[name.IndexOf(':') + 1]));
}

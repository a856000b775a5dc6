using System.Xml;
using W3cDom.Syntax;
using W3cDom.Tree;
using W3cDom.Writing;

namespace W3cDom.Interop;

// Start tags. As in any XmlWriter, a null prefix or namespace is looked up, and the declarations that are missing are added.
internal sealed partial class NodeWriter
{
    private const int UsualAttributes = 32;

    private readonly PrefixBindings scope = new();

    // The prefixes whose meaning in the open start tag is settled, and those of them that are new there.
    private readonly HashSet<string> settled = [];
    private readonly List<string> newlyBound = [];

    // The names of the open start tag's attributes.
    private readonly HashSet<(string Uri, string LocalName)> written = [];

    private AttrImpl? attribute;

    public override string? LookupPrefix(string ns)
    {
        ArgumentNullException.ThrowIfNull(ns);
        return scope.UriOf(string.Empty) == ns ? string.Empty : XmlNamespaces.ReservedPrefix(ns) ?? scope.PrefixOf(ns);
    }

    public override void WriteStartAttribute(string? prefix, string localName, string? ns)
    {
        if (state == WriteState.Attribute)
        {
            WriteEndAttribute();
        }

        if (state != WriteState.Element)
        {
            throw new InvalidOperationException(
                $"The attribute {Display.Quote(localName)} has no start tag to go in. Write it after WriteStartElement, and before any content.");
        }

        XmlName name = AttributeName(prefix, localName, ns);
        if (written.Contains((name.Uri, name.LocalName)))
        {
            throw new XmlException($"{parent.Describe()} has the attribute {Display.Quote(name.Text)} already.");
        }

        attribute = new AttrImpl(document, Checked(name), null);
        state = WriteState.Attribute;
        written.Add((name.Uri, name.LocalName));
        if (name.Prefix is not ("" or "xmlns"))
        {
            Use(name.Prefix, name.Uri);
        }
    }

    public override void WriteEndAttribute()
    {
        AttrImpl finished = attribute ?? throw new InvalidOperationException("There is no open attribute to end.");
        AppendPendingText();
        (attribute, state) = (null, WriteState.Element);
        if (XmlNamespaces.DeclaredPrefix(finished.Name) is { } prefix)
        {
            RequireBindable(prefix, finished.Value);
            Use(prefix, finished.Value);
        }

        ((ElementImpl)parent).LinkAttribute(finished, null);
    }

    // In an attribute there is still time to declare a prefix for it.
    public override void WriteQualifiedName(string localName, string? ns)
    {
        if (state == WriteState.Attribute && !string.IsNullOrEmpty(ns))
        {
            Use(LookupPrefix(ns) ?? scope.NewPrefix(), ns);
        }

        base.WriteQualifiedName(localName, ns);
    }

    private XmlName ElementName(string? prefix, string localName, string? ns)
    {
        prefix ??= (ns is null ? null : LookupPrefix(ns)) ?? string.Empty;
        return XmlName.Of(prefix, localName, ns ?? scope.UriOf(prefix));
    }

    private XmlName AttributeName(string? prefix, string localName, string? ns)
    {
        prefix ??= string.Empty;
        if (prefix == "xmlns" || ns == XmlNamespaces.Xmlns || (prefix.Length == 0 && localName == "xmlns"))
        {
            return XmlName.OfDeclaration(localName is null || (localName == "xmlns" && prefix.Length == 0) ? string.Empty : localName);
        }

        ns ??= prefix.Length == 0 ? string.Empty : scope.UriOf(prefix);
        bool needsOtherPrefix = ns.Length > 0 && (prefix.Length == 0 || (settled.Contains(prefix) && scope.UriOf(prefix) != ns));
        return XmlName.Of(needsOtherPrefix ? scope.PrefixOf(ns) ?? scope.NewPrefix() : prefix, localName, ns);
    }

    private NodeName Checked(XmlName name)
    {
        NodeName known = document.Names.Level2(parent, name.Uri, name.Text);
        return known.LocalName == name.LocalName
            ? known
            : throw parent.Error(
                DOMExceptionCode.Namespace,
                $"the local name {Display.Quote(name.LocalName)} has a colon. Pass the prefix as an argument of its own.");
    }

    private void RequireBindable(string prefix, string uri)
    {
        string? fault = XmlNamespaces.WhyNotBindable(prefix, uri, document.IsXml11)
            ?? (settled.Contains(prefix) && scope.UriOf(prefix) != uri ? $"that tag uses it for {Display.Quote(scope.UriOf(prefix))}" : null);
        if (fault is not null)
        {
            throw new XmlException(
                $"{parent.Describe()} cannot have {Display.Text(XmlNamespaces.DeclarationName(prefix))}={Display.Quote(uri)}: {fault}.");
        }
    }

    private void Use(string prefix, string uri)
    {
        settled.Add(prefix);
        if (scope.UriOf(prefix) != uri)
        {
            scope.Bind(prefix, uri);
            newlyBound.Add(prefix);
        }
    }

    private bool IsDeclaredInTag(string prefix) => written.Contains((XmlNamespaces.Xmlns, prefix.Length == 0 ? "xmlns" : prefix));

    private void EndStartTag()
    {
        var element = (ElementImpl)parent;

        // The last first, as System.Xml's own writers have them.
        foreach (string prefix in newlyBound.Where(prefix => !IsDeclaredInTag(prefix)).Reverse())
        {
            element.LinkAttribute(new AttrImpl(document, Checked(XmlName.OfDeclaration(prefix)), scope.UriOf(prefix)), null);
        }

        // Clearing a set takes as long as its greatest size ever, so each is shrunk too.
        settled.Clear();
        settled.TrimExcess(UsualAttributes);
        written.Clear();
        written.TrimExcess(UsualAttributes);
        newlyBound.Clear();
        document.CompleteNewElement(element);
    }
}

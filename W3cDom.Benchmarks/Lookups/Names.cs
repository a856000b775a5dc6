using System.Xml;
using System.Xml.Linq;

namespace W3cDom.Benchmarks;

/// <summary>
/// The names that a sample is searched for, in each library's form. Strings are copies, as a program's literals would be.
/// </summary>
internal sealed class Names(XmlElement element, XmlAttribute attribute)
{
    public string Element { get; } = new(element.Name);

    public string Attribute { get; } = new(attribute.Name);

    public XName XElement { get; } = XName.Get(element.LocalName, element.NamespaceURI);

    public XName XAttribute { get; } = XName.Get(attribute.LocalName, attribute.NamespaceURI);

    public string ExpandedAttribute { get; } = XName.Get(attribute.LocalName, attribute.NamespaceURI).ToString();

    public string WholeDocumentPath { get; } = $"//*[local-name()='{element.LocalName}'][@{attribute.Name}]";

    public string ShortPath { get; } = $"*[1]/@{attribute.Name}";

    public XmlNamespaceManager? Prefixes { get; } = attribute.Prefix.Length == 0 ? null : ManagerFor(attribute);

    public Dictionary<string, string>? PrefixTable { get; } = attribute.Prefix.Length == 0
        ? null
        : new() { [attribute.Prefix] = attribute.NamespaceURI };

    private static XmlNamespaceManager ManagerFor(XmlAttribute attribute)
    {
        var manager = new XmlNamespaceManager(new NameTable());
        manager.AddNamespace(attribute.Prefix, attribute.NamespaceURI);
        return manager;
    }
}

using System.Xml;
using System.Xml.Linq;

namespace W3cDom.Benchmarks;

internal sealed class XDocumentContender : Contender
{
    public override Lookups Lookups { get; } = new XDocumentLookups();

    public override void Edit(object document) => ((XDocument)document).Descendants().Last().SetAttributeValue("edited", "yes");

    public override object Parse(byte[] xml)
    {
        using XmlReader reader = XmlDocumentContender.Open(xml);
        return System.Xml.Linq.XDocument.Load(reader, LoadOptions.PreserveWhitespace);
    }

    public override long ReadAll(object document)
    {
        long total = 0;
        foreach (XNode node in ((XContainer)document).DescendantNodes())
        {
            if (node is XElement element)
            {
                total += element.Name.LocalName.Length;
                for (XAttribute? attribute = element.FirstAttribute; attribute is not null; attribute = attribute.NextAttribute)
                {
                    total += attribute.Name.LocalName.Length + attribute.Value.Length;
                }
            }
            else
            {
                total += ValueLength(node);
            }
        }

        return total;
    }

    public override long ReadLists(object document) => ReadLists((XContainer)document);

    public override Func<object, long> Query(XmlElement element, XmlAttribute attribute)
    {
        var elementName = XName.Get(element.LocalName, element.NamespaceURI);
        var name = XName.Get(attribute.LocalName, attribute.NamespaceURI);
        return document =>
        {
            long total = 0;
            foreach (XElement hit in ((XContainer)document).Descendants(elementName))
            {
                total += hit.Attribute(name)?.Value.Length ?? 0;
            }

            return total;
        };
    }

    public override long Pull(byte[] xml) => XmlDocument.Pull(xml);

    public override void Save(object document, Stream stream) => ((XDocument)document).Save(stream, SaveOptions.DisableFormatting);

    public override object Build() =>
        new XDocument(
            new XElement("items", Numbers.Select(number =>
                new XElement("item", new XAttribute("id", number), new XAttribute("kind", "tea"), number))));

    public override object Clone(object document) => new XDocument((XDocument)document);

    private static int ValueLength(XNode node) =>
        ((node as XText)?.Value ?? (node as XComment)?.Value ?? (node as XProcessingInstruction)?.Data)?.Length ?? 0;

    private static long ReadLists(XContainer parent)
    {
        long total = (parent as XElement)?.Name.LocalName.Length ?? 0;
        if (parent is XElement { HasAttributes: true } element)
        {
            foreach (XAttribute attribute in element.Attributes())
            {
                total += attribute.Name.LocalName.Length + attribute.Value.Length;
            }
        }

        foreach (XNode child in parent.Nodes())
        {
            total += child is XContainer container ? ReadLists(container) : ValueLength(child);
        }

        return total;
    }
}

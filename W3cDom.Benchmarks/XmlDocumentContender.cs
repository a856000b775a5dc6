using System.Xml;

namespace W3cDom.Benchmarks;

internal sealed class XmlDocumentContender : Contender
{
    private static readonly XmlReaderSettings Settings = new() { DtdProcessing = DtdProcessing.Parse, XmlResolver = null };

    public override Lookups Lookups { get; } = new XmlDocumentLookups();

    public static XmlReader Open(byte[] xml) => XmlReader.Create(new MemoryStream(xml), Settings);

    public static XmlDocument Load(byte[] xml)
    {
        using XmlReader reader = Open(xml);
        var document = new XmlDocument { PreserveWhitespace = true, XmlResolver = null };
        document.Load(reader);
        return document;
    }

    public override object Parse(byte[] xml) => Load(xml);

    public override void Edit(object document)
    {
        XmlElement last = ((XmlDocument)document).DocumentElement!;
        while (last.ChildNodes.OfType<XmlElement>().LastOrDefault() is { } child)
        {
            last = child;
        }

        last.SetAttribute("edited", "yes");
    }

    public override long ReadAll(object document)
    {
        long total = 0;
        for (XmlNode? node = ((XmlDocument)document).FirstChild; node is not null;)
        {
            total += node.Name.Length + (node.Value?.Length ?? 0);
            if (node is XmlElement { HasAttributes: true, Attributes: var attributes })
            {
                for (int i = 0, count = attributes.Count; i < count; i++)
                {
                    XmlAttribute attribute = attributes[i];
                    total += attribute.Name.Length + attribute.Value.Length;
                }
            }

            XmlNode? next = node.FirstChild;
            while (next is null && node is not null && (next = node.NextSibling) is null)
            {
                node = node.ParentNode;
            }

            node = next;
        }

        return total;
    }

    public override long ReadLists(object document) => ReadLists((XmlNode)document);

    public override Func<object, long> Query(XmlElement element, XmlAttribute attribute)
    {
        (string tagName, string name) = (element.Name, attribute.Name);
        return document =>
        {
            long total = 0;
            foreach (XmlElement hit in ((XmlDocument)document).GetElementsByTagName(tagName))
            {
                total += hit.GetAttribute(name).Length;
            }

            return total;
        };
    }

    public override long Pull(byte[] xml)
    {
        using XmlReader reader = Open(xml);
        long nodes = 0;
        while (reader.Read())
        {
            nodes++;
        }

        return nodes;
    }

    public override void Save(object document, Stream stream) => ((XmlDocument)document).Save(stream);

    public override object Build()
    {
        var document = new XmlDocument();
        XmlNode root = document.AppendChild(document.CreateElement("items"))!;
        foreach (string number in Numbers)
        {
            XmlElement item = document.CreateElement("item");
            item.SetAttribute("id", number);
            item.SetAttribute("kind", "tea");
            item.AppendChild(document.CreateTextNode(number));
            root.AppendChild(item);
        }

        return document;
    }

    public override object Clone(object document) => ((XmlDocument)document).CloneNode(deep: true);

    private static long ReadLists(XmlNode node)
    {
        long total = node.Name.Length + (node.Value?.Length ?? 0);
        if (node is XmlElement { HasAttributes: true, Attributes: var attributes })
        {
            foreach (XmlAttribute attribute in attributes)
            {
                total += attribute.Name.Length + attribute.Value.Length;
            }
        }

        foreach (XmlNode child in node.ChildNodes)
        {
            total += ReadLists(child);
        }

        return total;
    }
}

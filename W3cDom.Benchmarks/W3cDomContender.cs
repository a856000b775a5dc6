namespace W3cDom.Benchmarks;

internal sealed class W3cDomContender : Contender
{
    public override Lookups Lookups { get; } = new W3cDomLookups();

    public override object Parse(byte[] xml) => DOMParser.Parse(xml);

    public override object ParseToEdit(byte[] xml) => DOMParser.Parse(xml, new ParseOptions { KeepFormatting = true });

    public override void Edit(object document)
    {
        IElement last = ((IDocument)document).DocumentElement!;
        while (last.LastElementChild is { } child)
        {
            last = child;
        }

        last.SetAttribute("edited", "yes");
    }

    public override long ReadAll(object document)
    {
        long total = 0;
        for (INode? node = ((IDocument)document).FirstChild; node is not null;)
        {
            total += node.NodeName.Length + (node.NodeValue?.Length ?? 0);
            if (node.HasAttributes())
            {
                INamedNodeMap attributes = node.Attributes!;
                for (int i = 0, count = attributes.Length; i < count; i++)
                {
                    INode attribute = attributes.Item(i)!;
                    total += attribute.NodeName.Length + attribute.NodeValue!.Length;
                }
            }

            INode? next = node.FirstChild;
            while (next is null && node is not null && (next = node.NextSibling) is null)
            {
                node = node.ParentNode;
            }

            node = next;
        }

        return total;
    }

    public override long ReadLists(object document) => ReadLists((INode)document);

    public override Func<object, long> Query(System.Xml.XmlElement element, System.Xml.XmlAttribute attribute)
    {
        (string tagName, string name) = (element.Name, attribute.Name);
        return document =>
        {
            long total = 0;
            INodeList hits = ((IDocument)document).GetElementsByTagName(tagName);
            for (int i = 0; i < hits.Length; i++)
            {
                total += ((IElement)hits.Item(i)!).GetAttribute(name).Length;
            }

            return total;
        };
    }

    public override long Pull(byte[] xml)
    {
        using var reader = new XmlPullReader(new MemoryStream(xml));
        long nodes = 0;
        while (reader.Read())
        {
            nodes++;
        }

        return nodes;
    }

    public override void Save(object document, Stream stream) => DOMSerializer.Save((IDocument)document, stream);

    public override object Build()
    {
        IDocument document = DOMImplementation.CreateDocument(null, "items", null);
        IElement root = document.DocumentElement!;
        foreach (string number in Numbers)
        {
            IElement item = document.CreateElement("item");
            item.SetAttribute("id", number);
            item.SetAttribute("kind", "tea");
            item.AppendChild(document.CreateTextNode(number));
            root.AppendChild(item);
        }

        return document;
    }

    public override object Clone(object document) => ((IDocument)document).CloneNode(deep: true);

    private static long ReadLists(INode node)
    {
        long total = node.NodeName.Length + (node.NodeValue?.Length ?? 0);
        if (node.HasAttributes())
        {
            foreach (INode attribute in node.Attributes!)
            {
                total += attribute.NodeName.Length + attribute.NodeValue!.Length;
            }
        }

        foreach (INode child in node.ChildNodes)
        {
            total += ReadLists(child);
        }

        return total;
    }
}

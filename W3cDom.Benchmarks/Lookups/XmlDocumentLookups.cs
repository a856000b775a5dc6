using System.Xml;

namespace W3cDom.Benchmarks;

internal sealed class XmlDocumentLookups : Lookups
{
    public override object ElementsOf(object document) => ((XmlDocument)document).GetElementsByTagName("*").Cast<XmlElement>().ToArray();

    public override long SelectAll(object document, Names names) =>
        ((XmlDocument)document).SelectNodes(names.WholeDocumentPath, names.Prefixes!)!.Count;

    public override long SelectFromEach(object elements, Names names)
    {
        long total = 0;
        foreach (XmlElement element in (XmlElement[])elements)
        {
            total += element.SelectSingleNode(names.ShortPath, names.Prefixes!)?.Value!.Length ?? 0;
        }

        return total;
    }

    public override long AttributeOfEach(object elements, Names names)
    {
        long total = 0;
        foreach (XmlElement element in (XmlElement[])elements)
        {
            total += element.GetAttribute(names.Attribute).Length;
        }

        return total;
    }

    public override long TextOfEach(object elements)
    {
        long total = 0;
        foreach (XmlElement element in (XmlElement[])elements)
        {
            total += element.InnerText.Length;
        }

        return total;
    }

    public override long FirstUnderEach(object elements, Names names)
    {
        long total = 0;
        foreach (XmlElement element in (XmlElement[])elements)
        {
            total += element.GetElementsByTagName(names.Element).Item(0) is null ? 0 : 1;
        }

        return total;
    }
}

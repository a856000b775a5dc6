using System.Xml.Linq;
using System.Xml.XPath;

namespace W3cDom.Benchmarks;

internal sealed class XDocumentLookups : Lookups
{
    public override object ElementsOf(object document) => ((XDocument)document).Descendants().ToArray();

    public override long SelectAll(object document, Names names) =>
        ((XDocument)document).XPathSelectElements(names.WholeDocumentPath, names.Prefixes).Count();

    public override long SelectFromEach(object elements, Names names)
    {
        long total = 0;
        foreach (XElement element in (XElement[])elements)
        {
            total += ((IEnumerable<object>)element.XPathEvaluate(names.ShortPath, names.Prefixes)).FirstOrDefault() is XAttribute found
                ? found.Value.Length
                : 0;
        }

        return total;
    }

    public override long AttributeOfEach(object elements, Names names)
    {
        long total = 0;
        foreach (XElement element in (XElement[])elements)
        {
            total += element.Attribute(names.ExpandedAttribute)?.Value.Length ?? 0;
        }

        return total;
    }

    public override long AttributeOfEachByReadyName(object elements, Names names)
    {
        long total = 0;
        foreach (XElement element in (XElement[])elements)
        {
            total += element.Attribute(names.XAttribute)?.Value.Length ?? 0;
        }

        return total;
    }

    public override long TextOfEach(object elements)
    {
        long total = 0;
        foreach (XElement element in (XElement[])elements)
        {
            total += element.Value.Length;
        }

        return total;
    }

    public override long FirstUnderEach(object elements, Names names)
    {
        long total = 0;
        foreach (XElement element in (XElement[])elements)
        {
            total += element.Descendants(names.XElement).FirstOrDefault() is null ? 0 : 1;
        }

        return total;
    }
}

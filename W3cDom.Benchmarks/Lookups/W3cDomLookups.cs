using W3cDom.Interop;
using W3cDom.Level3;

namespace W3cDom.Benchmarks;

internal sealed class W3cDomLookups : Lookups
{
    public override object ElementsOf(object document) => ((IDocument)document).GetElementsByTagName("*").Cast<IElement>().ToArray();

    public override long SelectAll(object document, Names names) =>
        ((IDocument)document).SelectNodes(names.WholeDocumentPath, names.PrefixTable).Length;

    public override long SelectFromEach(object elements, Names names)
    {
        long total = 0;
        foreach (IElement element in (IElement[])elements)
        {
            total += element.SelectSingleNode(names.ShortPath, names.PrefixTable)?.NodeValue!.Length ?? 0;
        }

        return total;
    }

    public override long AttributeOfEach(object elements, Names names)
    {
        long total = 0;
        foreach (IElement element in (IElement[])elements)
        {
            total += element.GetAttribute(names.Attribute).Length;
        }

        return total;
    }

    public override long TextOfEach(object elements)
    {
        long total = 0;
        foreach (IElement element in (IElement[])elements)
        {
            total += element.TextContent!.Length;
        }

        return total;
    }

    public override long FirstUnderEach(object elements, Names names)
    {
        long total = 0;
        foreach (IElement element in (IElement[])elements)
        {
            total += element.GetElementsByTagName(names.Element).Item(0) is null ? 0 : 1;
        }

        return total;
    }
}

using System.Text;
using W3cDom.Conformance.XmlSuite;

namespace W3cDom.Conformance.KeptFormatting;

/// <summary>Short forms that the tests of kept formatting share.</summary>
internal static class Kept
{
    public static ParseOptions Options { get; } = new() { KeepFormatting = true };

    public static IDocument Parse(string xml, ParseOptions options = null) =>
        DOMParser.Parse(Encoding.UTF8.GetBytes(xml), (options ?? Options) with { KeepFormatting = true });

    public static byte[] Bytes(IDocument document, SerializeOptions options = null)
    {
        using var saved = new MemoryStream();
        DOMSerializer.Save(document, saved, options);
        return saved.ToArray();
    }

    /// <summary>The text of a document after an edit to its root. It must read back as the tree.</summary>
    public static string Edit(string xml, Action<IElement> edit, ParseOptions options = null, SerializeOptions saving = null)
    {
        IDocument document = Parse(xml, options);
        edit(document.DocumentElement);
        byte[] saved = Bytes(document, saving);
        AssertMeansTheSame(PlainBytes(document), saved, options ?? Options);
        return Encoding.UTF8.GetString(saved);
    }

    /// <summary>The two must be read alike, whatever their spelling.</summary>
    public static void AssertMeansTheSame(byte[] plain, byte[] kept, ParseOptions options)
    {
        var reading = new ParseOptions { NamespaceAware = options.NamespaceAware, Resolver = options.Resolver, BaseUri = options.BaseUri };
        Assert.AreEqual(Meaning(DOMParser.Parse(plain, reading)), Meaning(DOMParser.Parse(kept, reading)), Encoding.UTF8.GetString(kept));
    }

    /// <summary>The stream writer does not keep formatting.</summary>
    public static byte[] PlainBytes(IDocument document)
    {
        using var saved = new MemoryStream();
        using (var writer = new XmlStreamWriter(saved))
        {
            writer.WriteNode(document);
        }

        return saved.ToArray();
    }

    /// <summary>Makes every node, and sets each value that can be set to what it is.</summary>
    public static void SetEveryValueAgain(IDocument document)
    {
        foreach (INode node in document.Descendants().ToList())
        {
            if (node.Ancestors().Any(above => above is IEntityReference))
            {
                continue;
            }

            foreach (INode holder in node.Attributes?.Where(attribute => ((IAttr)attribute).Specified && attribute.ChildNodes.All(part => part is IText)) ?? [node])
            {
                holder.NodeValue = holder.NodeValue;
            }
        }
    }

    public static void AssertSameBytes(byte[] expected, byte[] actual, string what = null)
    {
        int same = expected.AsSpan().CommonPrefixLength(actual);
        string Around(byte[] bytes) => Encoding.Latin1.GetString(bytes.AsSpan(Math.Max(same - 30, 0)..Math.Min(same + 50, bytes.Length)));
        Assert.IsTrue(expected.AsSpan().SequenceEqual(actual), $"{what} differs from byte {same} on: {Around(expected)} became {Around(actual)}");
    }

    private static string Meaning(IDocument document) => ClarkForm.Of(document)
        + string.Join('|', document.Descendants().Where(node => node is IComment or IElement).Select(node => node.NamespaceURI ?? node.NodeValue));
}

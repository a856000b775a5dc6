using System.Runtime.InteropServices;
using System.Text;
using W3cDom.Reading;
using W3cDom.Tree;
using W3cDom.Writing;

namespace W3cDom.Adapters;

/// <summary>Writes and parses the XML between an element's tags. Both take the namespaces in scope and the DTD as given.</summary>
internal static class ElementContent
{
    public static string Write(ElementImpl element)
    {
        DocumentImpl document = element.Document;
        var format = new OutputFormat(null, null, toBytes: false) { IsXml11 = document.IsXml11 };
        using var writer = new MarkupWriter(format, isDocument: false, inLines: false);
        foreach ((string prefix, string uri) in NamespaceScope.ForContentOf(element))
        {
            writer.Scope.Bind(prefix, uri);
        }

        for (NodeImpl? child = element.First; child is not null; child = child.Next)
        {
            new TreeWriter(writer, child, document.Declarations).WriteSome();
        }

        return Encoding.UTF8.GetString(writer.Output.Written.Span);
    }

    /// <summary>The nodes that the text would make inside the element, which is left as it is.</summary>
    public static DocumentFragmentImpl Parse(ElementImpl element, string xml)
    {
        DocumentImpl document = element.Document;

        // Whatever depth the element's content has, it must be possible to set it again.
        var options = new ParseOptions
        {
            NamespaceAware = document.IsNamespaceAware,
            ExpandEntityReferences = document.ExpandsReferences,
            Logger = document.Logger,
            MaxDepth = int.MaxValue,
        };
        using var tokenizer = new Tokenizer(options, InputKind.Fragment);
        using var builder = new RowBuilder(tokenizer);
        tokenizer.BeginFragment(document.Declarations, document.IsXml11, NamespaceScope.ForContentOf(element).Select(binding => (binding.Key, binding.Value)));
        ReadOnlySpan<byte> rest = MemoryMarshal.AsBytes(xml.AsSpan());
        do
        {
            tokenizer.Fill(ref rest);
        }
        while (builder.Run());

        var fragment = new DocumentFragmentImpl(document);
        builder.Fill(fragment, builder.Finish());
        return fragment;
    }
}

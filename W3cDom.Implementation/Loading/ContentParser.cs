using System.Runtime.InteropServices;
using W3cDom.Reading;
using W3cDom.Tree;

namespace W3cDom.Loading;

/// <summary>Parses the XML between an element's tags, with the namespaces in scope and the DTD as given.</summary>
internal static class ContentParser
{
    /// <summary>The nodes that the text would make inside the element, which is left as it is.</summary>
    public static DocumentFragmentImpl Parse(ElementImpl element, string xml)
    {
        DocumentImpl document = element.Document;

        // Whatever depth and size the element's content has, it must be possible to set it again.
        var options = new ParseOptions
        {
            NamespaceAware = document.IsNamespaceAware,
            ExpandEntityReferences = document.ExpandsReferences,
            Logger = document.Logger,
            MaxDepth = int.MaxValue,
            MaxDocumentSize = long.MaxValue,
        };
        return Parse(element, xml, options, out _);
    }

    /// <summary>The same for any node that has such content, with what the parser noticed.</summary>
    public static DocumentFragmentImpl Parse(NodeImpl parent, string xml, ParseOptions options, out IReadOnlyList<XmlDiagnostic> diagnostics)
    {
        DocumentImpl document = parent.Document;
        using var tokenizer = new Tokenizer(options, InputKind.Fragment);
        using var builder = new RowBuilder(tokenizer);
        builder.RequireSize(xml.Length);
        tokenizer.BeginFragment(document.Declarations, document.IsXml11, NamespaceScope.ForContentOf(parent));
        ReadOnlySpan<byte> rest = MemoryMarshal.AsBytes(xml.AsSpan());
        do
        {
            tokenizer.Fill(ref rest);
        }
        while (builder.Run());

        var fragment = new DocumentFragmentImpl(document);
        builder.Fill(fragment, builder.Finish());
        diagnostics = tokenizer.Reporter.Diagnostics;
        return fragment;
    }
}

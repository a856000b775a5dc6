using System.Text;
using W3cDom.Tree;
using W3cDom.Writing;

namespace W3cDom.Saving;

/// <summary>Writes the XML between an element's tags, with the namespaces in scope and the DTD as given.</summary>
internal static class ContentWriter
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
}

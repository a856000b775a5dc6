using System.Xml;
using W3cDom.Syntax;
using W3cDom.Tree;

namespace W3cDom.Interop;

/// <summary>Habits of System.Xml's own readers and navigators, on which its engines and their users rely.</summary>
internal static class SystemXml
{
    /// <summary>A table with the reserved names, which <c>XPathDocument</c> looks up before it reads.</summary>
    public static NameTable NewNameTable()
    {
        var names = new NameTable();
        names.Add("xml");
        names.Add("xmlns");
        names.Add(XmlNamespaces.Xml);
        names.Add(XmlNamespaces.Xmlns);
        return names;
    }

    /// <summary>Where a node's name or data starts, which is after its opening mark. Zeros if that is not known.</summary>
    public static (int Line, int Column) PlaceOf(NodeImpl? node)
    {
        string mark = node switch
        {
            ElementImpl => "<",
            ProcessingInstructionImpl => "<?",
            CommentImpl => "<!--",
            CDATASectionImpl => "<![CDATA[",
            DocumentTypeImpl => "<!DOCTYPE ",
            _ => string.Empty,
        };
        return node?.Position is var (line, column) ? (line, column + mark.Length) : default;
    }

    /// <summary>Where the name in an element's end tag starts; null if it had no such tag, or places were not kept.</summary>
    public static (int Line, int Column)? PlaceOfEnd(NodeImpl element) =>
        element.Position is not null && element.Document.EndPositions!.TryGetValue(element.RowIndex, out (int Line, int Column) tag)
            ? (tag.Line, tag.Column + "</".Length)
            : null;
}

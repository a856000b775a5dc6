using System.Text;
using System.Text.RegularExpressions;

namespace W3cDom.Conformance.XmlSuite;

/// <summary>Writes a document in the form of the suite's OUTPUT files: James Clark's canonical XML, with Sun's addition of notations.</summary>
internal static partial class ClarkForm
{
    public static string Of(IDocument document)
    {
        var text = new StringBuilder(document.XmlDeclaration?.Version == "1.1" ? "<?xml version=\"1.1\"?>" : null);
        Write(document, text);

        // The form for XML 1.1 has references for the controls that are restricted there.
        return document.XmlDeclaration?.Version == "1.1" ? Regex.Replace(text.ToString(), "[\u007F-\u009F]", match => $"&#{(int)match.Value[0]};") : text.ToString();
    }

    private static void Write(INode node, StringBuilder text)
    {
        switch (node)
        {
            case IDocumentType doctype:
                WriteDoctype(doctype, text);
                break;
            case IProcessingInstruction instruction:
                text.Append(Instruction(instruction.Target, instruction.Data));
                break;
            case IText characters:
                text.Append(Escape(characters.Data));
                break;
            case IElement:
                text.Append('<').Append(node.NodeName);
                text.AppendJoin(null, ByName(node.Attributes).Select(attribute => $" {attribute.NodeName}=\"{Escape(attribute.NodeValue)}\"")).Append('>');
                break;
        }

        foreach (INode child in node.ChildNodes)
        {
            Write(child, text);
        }

        text.Append(node is IElement ? $"</{node.NodeName}>" : null);
    }

    private static void WriteDoctype(IDocumentType doctype, StringBuilder text)
    {
        // The DOM has no node for a processing instruction in the DTD. It hands them over in the internal subset.
        foreach (Match match in SubsetPart().Matches(doctype.InternalSubset ?? string.Empty).Where(match => match.Groups["target"].Success))
        {
            text.Append(Instruction(match.Groups["target"].Value, match.Groups["data"].Value));
        }

        if (doctype.Notations.Length > 0)
        {
            IEnumerable<string> notations = ByName(doctype.Notations).Cast<INotation>().Select(notation =>
                $"<!NOTATION {notation.NodeName} {(notation.PublicId is null ? "SYSTEM" : $"PUBLIC '{notation.PublicId}'")}{(notation.SystemId is null ? null : $" '{notation.SystemId}'")}>\n");
            text.Append("<!DOCTYPE ").Append(doctype.Name).Append(" [\n").AppendJoin(null, notations).Append("]>\n");
        }
    }

    private static string Instruction(string target, string data) => $"<?{target} {data}?>";

    private static IEnumerable<INode> ByName(INamedNodeMap nodes) => nodes.OrderBy(node => node.NodeName, StringComparer.Ordinal);

    private static string Escape(string value) => string.Concat(value.Select(c => c switch
    {
        '&' => "&amp;",
        '<' => "&lt;",
        '>' => "&gt;",
        '"' => "&quot;",
        < ' ' => $"&#{(int)c};",
        _ => c.ToString(),
    }));

    [GeneratedRegex("""<!--.*?-->|<\?(?<target>[^\s?]+)\s*(?<data>.*?)\?>|"[^"]*"|'[^']*'""", RegexOptions.Singleline)]
    private static partial Regex SubsetPart();
}

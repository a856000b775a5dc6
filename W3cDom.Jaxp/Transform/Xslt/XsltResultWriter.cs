using System.Text;
using System.Xml;

namespace W3cDom.Jaxp;

/// <summary>Takes what the XSLT engine produces, which has the declarations that it needs, and passes it to a result.</summary>
/// <param name="sink">The result.</param>
/// <param name="tags">What makes the start tags.</param>
/// <param name="literals">The names of the stylesheet's elements, by which a literal result element is told from a copy.</param>
internal sealed class XsltResultWriter(ResultSink sink, TagBuilder tags, HashSet<ResultName> literals) : XmlWriter
{
    private readonly List<ResultAttribute> attributes = [];
    private readonly StringBuilder value = new();
    private ResultName? element;
    private ResultName? attribute;

    public override WriteState WriteState =>
        attribute is not null ? WriteState.Attribute : element is not null ? WriteState.Element : WriteState.Content;

    private ResultSink Content
    {
        get
        {
            FinishStartTag();
            return sink;
        }
    }

    public override void WriteStartElement(string? prefix, string localName, string? ns)
    {
        FinishStartTag();
        element = NameOf(prefix, localName, ns);
    }

    public override void WriteEndElement()
    {
        Content.EndElement();
        tags.Close();
    }

    public override void WriteFullEndElement() => WriteEndElement();

    public override void WriteStartAttribute(string? prefix, string localName, string? ns) =>
        attribute = NameOf(prefix, prefix == "xmlns" ? AsInJdk(localName) : localName, ns);

    public override void WriteEndAttribute()
    {
        attributes.Add(new ResultAttribute(attribute!.Value, value.ToString()));
        attribute = null;
        value.Clear();
    }

    public override void WriteString(string? text)
    {
        if (attribute is not null)
        {
            value.Append(text);
        }
        else
        {
            Content.Text(text ?? string.Empty);
        }
    }

    public override void WriteRaw(string data)
    {
        if (attribute is not null)
        {
            value.Append(data);
        }
        else
        {
            Content.RawText(data);
        }
    }

    public override void WriteRaw(char[] buffer, int index, int count) => WriteRaw(new string(buffer, index, count));

    public override void WriteChars(char[] buffer, int index, int count) => WriteString(new string(buffer, index, count));

    public override void WriteWhitespace(string? ws) => WriteString(ws);

    public override void WriteCharEntity(char ch) => WriteString(ch.ToString());

    public override void WriteSurrogateCharEntity(char lowChar, char highChar) => WriteString(new string([highChar, lowChar]));

    public override void WriteCData(string? text) => WriteString(text);

    public override void WriteComment(string? text) => Content.Comment(text ?? string.Empty);

    public override void WriteProcessingInstruction(string name, string? text) => Content.Instruction(name, text ?? string.Empty);

    public override void Flush()
    {
        // The result is flushed when it is complete.
    }

    public override string? LookupPrefix(string ns) => throw NotInXslt();

    public override void WriteStartDocument() => throw NotInXslt();

    public override void WriteStartDocument(bool standalone) => throw NotInXslt();

    public override void WriteEndDocument() => throw NotInXslt();

    public override void WriteDocType(string name, string? pubid, string? sysid, string? subset) => throw NotInXslt();

    public override void WriteEntityRef(string name) => throw NotInXslt();

    public override void WriteBase64(byte[] buffer, int index, int count) => throw NotInXslt();

    private static NotSupportedException NotInXslt() => new("The result of a stylesheet has no such part.");

    // The prefixes that .NET makes up are xp_0, xp_1 and so on.
    private static string AsInJdk(string prefix) => prefix.StartsWith("xp_", StringComparison.Ordinal) ? $"ns{prefix[3..]}" : prefix;

    private static ResultName NameOf(string? prefix, string localName, string? ns) =>
        new(string.IsNullOrEmpty(prefix) ? localName : $"{AsInJdk(prefix)}:{localName}", string.IsNullOrEmpty(ns) ? null : ns);

    private static (string Prefix, string Uri) Declared(ResultAttribute declaration) => declaration.Declares == XsltInputSink.Carrier
        ? (string.Empty, declaration.Value[XsltInputSink.Carrier.Length..])
        : (declaration.Declares!, declaration.Value);

    private void FinishStartTag()
    {
        if (element is not { } name)
        {
            return;
        }

        List<(string Prefix, string Uri)> declarations = [.. attributes.Where(each => each.Declares is not null).Select(Declared)];
        declarations.RemoveAll(declared => !tags.Bind(declared.Prefix, declared.Uri));

        // The JDK puts declarations after the attributes of a literal result element, and before those of a copy.
        if (!literals.Contains(name))
        {
            declarations.ForEach(declared => tags.Redeclare(declared.Prefix, declared.Uri));
        }

        foreach (ResultAttribute ordinary in attributes.Where(each => each.Declares is null))
        {
            tags.Add(ordinary.Name.Text, ordinary.Name.Uri, ordinary.Value);
        }

        declarations.ForEach(declared => tags.Redeclare(declared.Prefix, declared.Uri));
        attributes.Clear();
        element = null;
        sink.StartElement(tags.Open(name.Text, name.Uri));
    }
}

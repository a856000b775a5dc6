using System.Globalization;
using System.Text;

namespace W3cDom.Jaxp;

/// <summary>
/// Has the library's writer check and write each construct, and spells its references as the JDK does: in decimal, and for a few
/// more characters. Taking the output piece by piece lets the caller put the JDK's layout between the pieces.
/// </summary>
internal sealed class XmlPieces
{
    private readonly MemoryStream buffer;
    private readonly Stack<bool> wrapped = new();
    private readonly OutputEncoding encoding;
    private readonly XmlStreamWriter writer;

    public XmlPieces(MemoryStream buffer, OutputEncoding encoding, string version)
    {
        (this.buffer, this.encoding) = (buffer, encoding);
        writer = XmlStreamWriter.ForFragment(buffer, new SerializeOptions { NewLine = Environment.NewLine });

        // This tells the writer the version. The declaration that is written names an encoding that the writer does not use.
        Take(writer.WriteDeclaration(new XmlDecl(version)));
    }

    public string Doctype(string name, string? publicId, string? systemId)
    {
        using var prolog = new XmlStreamWriter(buffer);
        return encoding.Require(Take(prolog.WriteDoctype(name, publicId, systemId)));
    }

    public string StartTag(ResultTag tag)
    {
        Open(tag);
        return RespellTag(Take(writer));
    }

    public string EmptyTag(ResultTag tag)
    {
        Open(tag);
        return RespellTag(EndTag());
    }

    public string EndTag()
    {
        string piece = Take(writer.WriteEndElement());
        if (wrapped.Pop())
        {
            Take(writer.WriteEndElement());
        }

        return piece;
    }

    public string Text(string text) => Respell(Take(writer.WriteText(text)), inAttribute: false);

    public string CData(string text)
    {
        var pieces = new StringBuilder();
        int start = 0;
        int end = 0;
        foreach (Rune rune in text.EnumerateRunes())
        {
            if (!encoding.Has(rune))
            {
                pieces.Append(Section(text[start..end])).Append(OutputEncoding.Reference(rune.Value));
                start = end + rune.Utf16SequenceLength;
            }

            end += rune.Utf16SequenceLength;
        }

        return pieces.Append(Section(text[start..])).ToString();
    }

    public string Comment(string text)
    {
        string spaced = text.Replace("--", "- -", StringComparison.Ordinal).Replace("--", "- -", StringComparison.Ordinal);
        return encoding.Require(Take(writer.WriteComment(spaced.EndsWith('-') ? spaced + " " : spaced)));
    }

    public string Instruction(string target, string data)
    {
        string spaced = data.Replace("?>", "? >", StringComparison.Ordinal).TrimStart(' ', '\t', '\r', '\n');
        return encoding.Require(Take(writer.WriteProcessingInstruction(target, spaced)));
    }

    public void End() => writer.Dispose();

    private string Section(string text) => text.Length == 0 ? text : Take(writer.WriteCData(text));

    private string Take(XmlStreamWriter from)
    {
        from.Flush();
        string piece = Encoding.UTF8.GetString(buffer.GetBuffer(), 0, (int)buffer.Length);
        buffer.SetLength(0);
        return piece;
    }

    private void Open(ResultTag tag)
    {
        // The JDK writes a prefix that nothing declares. The writer accepts it inside an element that does, which is thrown away.
        wrapped.Push(tag.Name.Uri is null);
        if (tag.Name.Uri is null)
        {
            Take(writer.WriteStartElement("outside").WriteNamespace(tag.Name.Prefix, "urn:undeclared"));
        }

        writer.WriteStartElement(encoding.Require(tag.Name.Text));
        foreach (ResultAttribute attribute in tag.Attributes)
        {
            writer.WriteAttribute(encoding.Require(attribute.Name.Text), attribute.Value);
        }
    }

    // A value has no quotation mark of its own, so every second part is one.
    private string RespellTag(string tag) =>
        string.Join('"', tag.Split('"').Select((part, index) => index % 2 == 0 ? part : Respell(part, inAttribute: true)));

    private string Respell(string piece, bool inAttribute)
    {
        var spelled = new StringBuilder(piece.Length);
        ReadOnlySpan<char> rest = piece;
        while (!rest.IsEmpty)
        {
            Rune.DecodeFromUtf16(rest, out Rune rune, out int length);
            if (rest.StartsWith("&#x"))
            {
                length = rest.IndexOf(';') + 1;
                int character = int.Parse(rest[3..(length - 1)], NumberStyles.HexNumber, CultureInfo.InvariantCulture);
                spelled.Append(OutputEncoding.Reference(character));
            }
            else if (encoding.NeedsReference(rune) || (!inAttribute && rune.Value is >= 0x7F and <= 0x9F))
            {
                spelled.Append(OutputEncoding.Reference(rune.Value));
            }
            else
            {
                spelled.Append(rune.Value == '>' ? "&gt;" : rest[..length]);
            }

            rest = rest[length..];
        }

        return spelled.ToString();
    }
}

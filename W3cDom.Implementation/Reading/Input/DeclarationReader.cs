using W3cDom.Syntax;

namespace W3cDom.Reading;

/// <summary>Parses an XML declaration, or the text declaration of an external entity, before the encoding of the rest is known.</summary>
internal sealed class DeclarationReader(string text, bool isTextDeclaration, Reporter reporter, string? systemId)
{
    private int position;
    private int valuePosition;
    private int encodingPosition;

    /// <summary>The declared encoding, even if its name is malformed.</summary>
    public string? EncodingName { get; private set; }

    private ReadOnlySpan<char> Rest => text.AsSpan(position);

    public XmlDecl Read()
    {
        if (SkipSpace())
        {
            Mend(position, "the XML declaration must be the very first thing in the file, but a blank line or a space stands before it. Remove that whitespace.", "It was ignored.");
        }

        position += "<?xml".Length;
        string? version = ReadValue("version");
        if (version is null ? !isTextDeclaration : !XmlDecl.IsVersion(version))
        {
            string fault = version is null ? "the XML declaration must start with the version" : $"{Display.Quote(version)} is not an XML version";
            Mend(version is null ? position : valuePosition, $"{fault}. Write version=\"1.0\".", "It was read as XML 1.0.");
            version = null;
        }

        string? encoding = ReadEncoding();
        string? standalone = isTextDeclaration ? null : ReadValue("standalone");
        if (standalone is not (null or "yes" or "no"))
        {
            Mend(valuePosition, $"standalone must be \"yes\" or \"no\", not {Display.Quote(standalone)}.", "It was left out.");
        }

        SkipSpace();
        if (Rest is not "?>")
        {
            string order = isTextDeclaration ? "version and encoding" : "version, encoding and standalone";
            Mend(position, $"expected '?>' to end the declaration, but found {Display.Quote(Rest)}. It can have {order}, in that order, each with a quoted value.", "The rest of it was ignored.");
            encoding ??= ReadMisplacedEncoding();
        }

        return new XmlDecl(version ?? "1.0", encoding, standalone is "yes" or "no" ? standalone == "yes" : null);
    }

    public void MendEncoding(string fault, string repair) => Mend(encodingPosition, fault, repair);

    private string? ReadEncoding()
    {
        EncodingName = ReadValue("encoding");
        encodingPosition = valuePosition;
        if (EncodingName is null && isTextDeclaration)
        {
            Mend(position, "the text declaration of an external entity must name the encoding. Add encoding=\"UTF-8\".", "It was read without one.");
        }

        if (EncodingName is null || XmlDecl.IsEncodingName(EncodingName))
        {
            return EncodingName;
        }

        MendEncoding($"{Display.Quote(EncodingName)} is not an encoding name: one starts with a letter, and has only letters, digits, '.', '_' and '-'.", "Its letters and digits were used.");
        return null;
    }

    private string? ReadMisplacedEncoding()
    {
        position = text.IndexOf("encoding", StringComparison.Ordinal) - 1;
        return position >= 0 && EncodingName is null ? ReadEncoding() : null;
    }

    // Reads name="value" after whitespace, or nothing at all.
    private string? ReadValue(string name)
    {
        int start = position;
        if (SkipSpace() && Take(name) && TakeEquals() && Rest is ['"' or '\'', .. var after] && after.IndexOf(Rest[0]) is >= 0 and int length)
        {
            valuePosition = position + 1;
            position += length + 2;
            return after[..length].ToString();
        }

        position = start;
        return null;
    }

    private bool TakeEquals()
    {
        SkipSpace();
        bool found = Take("=");
        SkipSpace();
        return found;
    }

    private bool Take(string word)
    {
        bool found = Rest.StartsWith(word, StringComparison.Ordinal);
        position += found ? word.Length : 0;
        return found;
    }

    private bool SkipSpace()
    {
        int length = Rest.Length - Rest.TrimStart(XmlChars.Whitespace).Length;
        position += length;
        return length > 0;
    }

    private void Mend(int at, string fault, string repair)
    {
        static byte[] Clean(string part) => System.Text.Encoding.UTF8.GetBytes(part.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n'));
        byte[] before = Clean(text[..at]);
        byte[] all = [.. before, .. Clean(text[at..]), 0];
        reporter.Mend(new SourceText(all, all.Length - 1, new Place(1, 1, systemId)), before.Length, fault, repair);
    }
}

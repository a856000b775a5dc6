using W3cDom.Syntax;
using static W3cDom.XmlParseErrorCode;

namespace W3cDom.Reading;

/// <summary>Parses an XML declaration, or the text declaration of an external entity, before the encoding of the rest is known.</summary>
internal sealed class DeclarationReader(string text, bool isTextDeclaration, Reporter reporter, Place origin)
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
            const string Cause = "the XML declaration must be the very first thing in the file, "
                + "but a blank line or a space stands before it. Remove that whitespace.";
            Mend(position, new Fault(MisplacedXmlDeclaration, Cause), "It was ignored.");
        }

        position += "<?xml".Length;
        string? version = ReadValue("version");
        if (version is null ? !isTextDeclaration : !XmlDecl.IsVersion(version))
        {
            (int at, string cause) = version is null
                ? (position, "the XML declaration must start with the version")
                : (valuePosition, $"{Display.Quote(version)} is not an XML version");
            MendSyntax(at, $"{cause}. Write version=\"1.0\".", "It was read as XML 1.0.");
            version = null;
        }

        string? encoding = ReadEncoding();
        string? standalone = isTextDeclaration ? null : ReadValue("standalone");
        if (standalone is not (null or "yes" or "no"))
        {
            MendSyntax(valuePosition, $"standalone must be \"yes\" or \"no\", not {Display.Quote(standalone)}.", "It was left out.");
        }

        SkipSpace();
        if (Rest is not "?>")
        {
            string order = isTextDeclaration ? "version and encoding" : "version, encoding and standalone";
            string cause = $"expected '?>' to end the declaration, but found {Display.Quote(Rest)}. "
                + $"It can have {order}, in that order, each with a quoted value.";
            MendSyntax(position, cause, "The rest of it was ignored.");
            encoding ??= ReadMisplacedEncoding();
        }

        return new XmlDecl(version ?? "1.0", encoding, standalone is "yes" or "no" ? standalone == "yes" : null);
    }

    public void MendEncoding(Fault fault, string repair) => Mend(encodingPosition, fault, repair);

    private string? ReadEncoding()
    {
        EncodingName = ReadValue("encoding");
        encodingPosition = valuePosition;
        if (EncodingName is null && isTextDeclaration)
        {
            const string Cause = "the text declaration of an external entity must name the encoding. Add encoding=\"UTF-8\".";
            MendSyntax(position, Cause, "It was read without one.");
        }

        if (EncodingName is null || XmlDecl.IsEncodingName(EncodingName))
        {
            return EncodingName;
        }

        const string Rule = "one starts with a letter, and has only letters, digits, '.', '_' and '-'.";
        string cause = $"{Display.Quote(EncodingName)} is not an encoding name: {Rule}";
        MendSyntax(encodingPosition, cause, "Its letters and digits were used.");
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
        bool isNamed = SkipSpace() && Take(name) && TakeEquals();
        if (isNamed && Rest is ['"' or '\'', .. var after] && after.IndexOf(Rest[0]) is >= 0 and int length)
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

    private void MendSyntax(int at, string cause, string repair) => Mend(at, new Fault(InvalidXmlDeclaration, cause), repair);

    private void Mend(int at, Fault fault, string repair)
    {
        static byte[] Clean(string part) =>
            System.Text.Encoding.UTF8.GetBytes(part.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n'));
        byte[] before = Clean(text[..at]);
        byte[] all = [.. before, .. Clean(text[at..]), 0];
        reporter.Mend(new SourceText(all, all.Length - 1, origin), before.Length, fault, repair);
    }
}

using W3cDom.Syntax;

namespace W3cDom.Writing;

// All that is not an element, an attribute or plain text.
internal sealed partial class MarkupWriter
{
    private bool hasDoctype;

    /// <summary>Whether a parser will accept a reference to an entity that only an external part of the DTD could declare.</summary>
    public bool MayRelyOnUnreadDeclarations => hasDoctype && Format.Declaration?.Standalone != true;

    public static XmlWriteException UndeclaredEntity(string name) => XmlWriteException.For(
        XmlWriteErrorCode.UndeclaredEntity,
        $"the reference &{Display.Text(name)};",
        $"the content of the entity {Display.Quote(name)} is not known, and no doctype in the output declares it",
        advice: "Declare it, read it with a Resolver, or replace the reference by text.");

    public void CData(ReadOnlySpan<char> text)
    {
        if (Format.Options.Canonical)
        {
            Text(text);
            return;
        }

        BeforeText();
        Output.Append("<![CDATA["u8);
        for (int end; (end = text.IndexOf("]]>")) >= 0; text = text[(end + 2)..])
        {
            escaper.Write(text[..(end + 2)], TextContext.CData);
            Output.Append("]]><![CDATA["u8);
        }

        escaper.Write(text, TextContext.CData);
        Output.Append("]]>"u8);
    }

    public void Comment(ReadOnlySpan<char> text)
    {
        if (Format.Options.OmitComments)
        {
            CloseStartTag();
            return;
        }

        if (text.IndexOf("--") >= 0 || text.EndsWith('-'))
        {
            throw XmlWriteException.For(
                XmlWriteErrorCode.InvalidComment,
                "the comment",
                $"a comment cannot {(text.EndsWith('-') ? "end with '-'" : "contain \"--\"")}. Put a space after the '-'",
                '-');
        }

        BeforeMarkup();
        Output.Append("<!--"u8);
        Literal(text);
        Output.Append("-->"u8);
    }

    public void ProcessingInstruction(string target, ReadOnlySpan<char> data)
    {
        (string? Why, int? Character) refusal = data switch
        {
            _ when target.Equals("xml", StringComparison.OrdinalIgnoreCase) =>
                ("that target is reserved. To write an XML declaration, give an XmlDecl", null),
            _ when NamespaceAware && target.Contains(':') => ("a target cannot contain ':'. Rename it", ':'),
            _ when data.IndexOf("?>") >= 0 => ("its data cannot contain \"?>\". Put a space after the '?'", '?'),
            [var first, ..] when XmlChars.IsWhitespace(first) =>
                ($"its data starts with {Display.Character(first)}, which a parser would drop. Trim it", first),
            _ => (null, null),
        };
        if (refusal is ({ } fault, var character))
        {
            throw XmlWriteException.For(
                XmlWriteErrorCode.InvalidProcessingInstruction,
                $"the processing instruction {Display.Quote(target)}",
                fault,
                character);
        }

        BeforeMarkup();
        Output.Append("<?"u8);
        Literal(target);
        Output.Append(data.IsEmpty ? default : " "u8);
        Literal(data);
        Output.Append("?>"u8);
    }

    /// <summary>Writes a reference in content. The caller vouches that a parser will accept it.</summary>
    public void EntityReference(string name)
    {
        if (Format.Options.Canonical && References.Predefined(name) is >= 0 and int character)
        {
            Text([(char)character]);
            return;
        }

        BeforeText();
        AttributeReference(name);
    }

    /// <summary>Writes a reference in the attribute value that has been started.</summary>
    public void AttributeReference(string name)
    {
        if (NamespaceAware && name.Contains(':'))
        {
            throw XmlWriteException.For(
                XmlWriteErrorCode.InvalidName,
                $"the reference &{Display.Text(name)};",
                "an entity's name cannot contain ':'. Rename it",
                ':');
        }

        Output.Append('&');
        Literal(name);
        Output.Append(';');
    }

    /// <summary>Writes <c>name="value"</c> outside any tag.</summary>
    public void LoneAttribute(string name, string value)
    {
        Literal(name);
        Output.Append("=\""u8);
        AttributeText(value);
        Output.Append('"');
    }

    /// <summary>Writes a doctype, except in canonical form. The caller vouches that the subset is well-formed.</summary>
    public void Doctype(string name, string? publicId, string? systemId, string? internalSubset)
    {
        if (Format.Options.Canonical)
        {
            return;
        }

        if (hasDoctype || HasRoot)
        {
            throw XmlWriteException.For(
                XmlWriteErrorCode.Misplaced,
                "the doctype",
                hasDoctype ? "a document has only one. Remove the other" : "it stands after the root element. Move it before");
        }

        if (publicId is not null && systemId is null)
        {
            throw XmlWriteException.For(
                XmlWriteErrorCode.InvalidDoctype,
                "the doctype",
                "it has a public identifier but no system identifier. Give it one, if only \"\"");
        }

        if (NamespaceAware && !XmlNames.HasQualifiedForm(name))
        {
            throw XmlWriteException.For(
                XmlWriteErrorCode.InvalidName,
                "the doctype",
                $"{Display.Quote(name)} is not a qualified name. Give it the name of the root element");
        }

        hasDoctype = true;
        BeforeMarkup();
        Output.Append("<!DOCTYPE "u8);
        Literal(name);
        Identifiers(publicId, systemId);
        if (internalSubset is not null)
        {
            Output.Append(" ["u8);
            Literal(internalSubset);
            Output.Append(']');
        }

        Output.Append('>');
    }

    /// <summary>Writes the declaration of a notation or an external entity outside any doctype.</summary>
    public void LoneDeclaration(string keyword, string name, string? publicId, string? systemId, string? notation)
    {
        Literal($"<!{keyword} {name}");
        Identifiers(publicId, systemId);
        Literal(notation is null ? ">" : $" NDATA {notation}>");
    }

    private void Literal(ReadOnlySpan<char> text) => escaper.Write(text, TextContext.Literal);

    private void Identifiers(string? publicId, string? systemId)
    {
        foreach (char c in publicId ?? string.Empty)
        {
            if (!XmlChars.IsPublicIdChar(c))
            {
                throw XmlWriteException.For(
                    XmlWriteErrorCode.InvalidDoctype,
                    "the doctype",
                    $"a public identifier cannot contain {Display.Character(c)}. Remove it",
                    c);
            }
        }

        if (systemId is not null && !ExternalId.CanQuote(systemId))
        {
            throw XmlWriteException.For(
                XmlWriteErrorCode.InvalidDoctype,
                "the doctype",
                "a system identifier cannot contain both kinds of quote. Write '\"' as %22",
                '"');
        }

        Literal(ExternalId.Format(publicId, systemId));
    }
}

using W3cDom.Dtd;
using W3cDom.Syntax;
using static W3cDom.XmlParseErrorCode;

namespace W3cDom.Reading;

/// <summary>
/// Parses a document type declaration that is in memory whole, and then its external subset. This is the outline:
/// subsets, conditional sections, comments and processing instructions. <see cref="MarkupDeclarationReader"/> has the rest.
/// </summary>
internal sealed class DtdParser(ParseOptions options, Reporter reporter, EntityExpander entities, SourceText source, int start, int end)
{
    private readonly DtdCursor cursor = new(options, reporter, entities, source, start, end);

    // The INCLUDE sections that are open: the entity in which each began, and how many entities were open then.
    private readonly Stack<(int EntityId, int Depth)> sections = new();

    private Declarations Declarations => entities.Declarations!;

    private bool SectionIsOpenHere => sections.Count > 0 && sections.Peek().Depth >= cursor.Depth;

    private bool SectionMayEndHere => SectionIsOpenHere || (sections.Count > 0 && cursor.InDeclarationEntity);

    /// <summary>Leaves what is declared in <see cref="EntityExpander.Declarations"/>.</summary>
    public void Parse()
    {
        if (!cursor.Take("<!DOCTYPE"u8))
        {
            const string Cause = "'<!DOCTYPE' must be written in capitals. If this is HTML rather than XHTML, use an HTML parser.";
            throw cursor.Error(MalformedDoctype, Cause);
        }

        RequirePlainSpace("'<!DOCTYPE'");
        string name = cursor.ReadQualifiedName("the name of the root element");
        entities.Begin(new Declarations(name, null, null));
        bool hasExternalId = cursor.SkipPlainSpace() && cursor.Peek is not ('[' or '>');
        (string? publicId, string? systemId) = hasExternalId ? ExternalIdReader.Read(cursor, systemIdIsOptional: false) : default;
        entities.Begin(new Declarations(name, publicId, systemId));
        DeclarationChecks? checks = options.Validate ? new DeclarationChecks(Declarations, options.NamespaceAware) : null;
        var reader = new MarkupDeclarationReader(cursor, reporter, entities, checks);
        cursor.SkipPlainSpace();
        if (cursor.Take('['))
        {
            int subset = cursor.Position;
            ReadSubset(reader);
            Declarations.InternalSubset = NodeName.NoneIfEmpty(source.StringAt(subset, cursor.Position - subset));
            cursor.Require(']', "to end the internal subset");
            cursor.SkipPlainSpace();
        }

        cursor.Require('>', "to end the doctype");
        var external = new EntityDecl(name) { PublicId = publicId, SystemId = systemId, BaseUri = options.BaseUri };
        if (systemId is not null && cursor.TryEnter(external, "the external DTD", start, inDeclaration: false))
        {
            ReadSubset(reader);
            cursor.Leave();
        }
        else
        {
            Declarations.IsIncomplete |= systemId is not null;
        }

        checks?.End(reporter);
    }

    private void RequirePlainSpace(string after)
    {
        if (!cursor.SkipPlainSpace())
        {
            throw cursor.Expected($"whitespace after {after}");
        }
    }

    // Reads up to the ']' of the internal subset, or the end of the external one.
    private void ReadSubset(MarkupDeclarationReader reader)
    {
        int depth = cursor.Depth;
        while (true)
        {
            cursor.SkipPlainSpace();
            if (cursor.Peek == '\0')
            {
                if (!cursor.InDeclarationEntity && SectionIsOpenHere)
                {
                    throw cursor.Expected("']]>' to end the conditional section");
                }

                if (cursor.Depth == depth)
                {
                    return;
                }

                cursor.Leave();
            }
            else if (cursor.Peek == ']' && cursor.Depth == 0)
            {
                return;
            }
            else
            {
                ReadSubsetPart(reader);
            }
        }
    }

    private void ReadSubsetPart(MarkupDeclarationReader reader)
    {
        if (cursor.Peek == '%')
        {
            cursor.EnterReference(inDeclaration: false);
        }
        else if (cursor.Rest.StartsWith("<!--"u8))
        {
            if (MarkupRules.FindDoubleHyphen(TakeBody("<!--".Length, "-->"u8, "comment")) >= 0)
            {
                throw cursor.ErrorAt(cursor.Position, MarkupRules.DoubleHyphen);
            }
        }
        else if (cursor.Rest.StartsWith("<?"u8))
        {
            ReadProcessingInstruction();
        }
        else if (cursor.Rest.StartsWith("<!["u8))
        {
            ReadConditionalSection();
        }
        else if (SectionMayEndHere && cursor.Take("]]>"u8))
        {
            cursor.RequireSameEntity(sections.Pop().EntityId, "a conditional section");
        }
        else
        {
            ReadDeclarationIfWhole(reader);
        }
    }

    private ReadOnlySpan<byte> TakeBody(int opener, ReadOnlySpan<byte> terminator, string what)
    {
        ReadOnlySpan<byte> rest = cursor.Rest[opener..];
        int length = rest.IndexOf(terminator);
        if (length < 0)
        {
            throw cursor.Error(cursor.EndCode, $"this {what} is never closed.");
        }

        cursor.Position += opener + length + terminator.Length;
        return rest[..length];
    }

    private void ReadProcessingInstruction()
    {
        int opening = cursor.Position;
        ReadOnlySpan<byte> body = TakeBody("<?".Length, "?>"u8, "processing instruction");
        int length = XmlNames.MeasureName(body);
        string? target = length == 0 ? null : cursor.Source.StringAt(opening + "<?".Length, length);
        if (MarkupRules.WhyNotInstruction(target, body[length..], options.NamespaceAware) is { } fault)
        {
            throw cursor.ErrorAt(opening, fault);
        }
    }

    private void ReadConditionalSection()
    {
        if (cursor.Depth == 0)
        {
            const string Cause = "a conditional section is not allowed in the internal subset. Move it to an external DTD.";
            throw cursor.Error(MalformedDoctype, Cause);
        }

        (int EntityId, int Depth) section = (cursor.EntityId, cursor.Depth);
        cursor.Position += "<![".Length;
        cursor.LostText = false;
        cursor.SkipSpace();
        bool include = cursor.Take("INCLUDE"u8);
        if (!include && !cursor.Take("IGNORE"u8) && !cursor.LostText)
        {
            throw cursor.Expected("INCLUDE or IGNORE");
        }

        cursor.SkipSpace();
        cursor.Require('[', "to start the conditional section");
        cursor.RequireSameEntity(section.EntityId, "the opening of a conditional section");
        if (include)
        {
            sections.Push(section);
        }
        else
        {
            SkipIgnoredSection();
        }
    }

    private void SkipIgnoredSection()
    {
        for (int nesting = 1; nesting > 0;)
        {
            if (cursor.Peek == '\0' && cursor.InDeclarationEntity)
            {
                cursor.Leave();
            }
            else if (cursor.Take("<!["u8))
            {
                nesting++;
            }
            else if (cursor.Take("]]>"u8))
            {
                nesting--;
            }
            else
            {
                cursor.Position += cursor.Peek != '\0' ? 1 : throw cursor.Expected("']]>' to end the conditional section");
            }
        }
    }

    // A declaration that lacks the text of an unread parameter entity is passed over.
    private void ReadDeclarationIfWhole(MarkupDeclarationReader reader)
    {
        cursor.LostText = false;
        try
        {
            reader.Read();
        }
        catch (XmlParseException) when (cursor.LostText && !reporter.PassedLimit)
        {
            for (cursor.SkipSpace(); !cursor.Take('>'); cursor.SkipSpace())
            {
                cursor.Position = cursor.Peek is '"' or '\'' ? cursor.ReadLiteral("a value").End + 1
                    : cursor.Peek != '\0' ? cursor.Position + 1
                    : throw cursor.Expected("'>' to end the declaration");
            }
        }
    }
}

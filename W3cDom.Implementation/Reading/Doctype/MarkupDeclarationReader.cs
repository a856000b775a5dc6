using System.Text;
using W3cDom.Dtd;
using W3cDom.Syntax;
using static W3cDom.XmlParseErrorCode;

namespace W3cDom.Reading;

/// <summary>Parses the four markup declarations: ELEMENT, ATTLIST, ENTITY and NOTATION.</summary>
internal sealed class MarkupDeclarationReader(DtdCursor cursor, Reporter reporter, EntityExpander entities, DeclarationChecks? checks)
{
    private readonly ByteBuffer value = new();

    private Declarations Declarations => entities.Declarations!;

    public void Read()
    {
        int entityId = cursor.EntityId;
        bool isExternal = cursor.Depth > 0;
        if (cursor.Take("<!ELEMENT"u8))
        {
            ReadElementDeclaration(isExternal);
        }
        else if (cursor.Take("<!ATTLIST"u8))
        {
            ReadAttributeList(isExternal);
        }
        else if (cursor.Take("<!ENTITY"u8))
        {
            ReadEntityDeclaration(isExternal, cursor.BaseUri);
        }
        else if (cursor.Take("<!NOTATION"u8))
        {
            ReadNotationDeclaration(cursor.BaseUri);
        }
        else
        {
            throw cursor.Expected("a declaration (<!ELEMENT, <!ATTLIST, <!ENTITY or <!NOTATION), a comment or a processing instruction");
        }

        cursor.SkipSpace();
        cursor.RequireSameEntity(entityId, "a declaration");
        cursor.Require('>', "to end the declaration");
    }

    private void ReadElementDeclaration(bool isExternal)
    {
        cursor.RequireSpace("'<!ELEMENT'");
        ElementDecl element = Declarations.GetOrAddElement(cursor.ReadQualifiedName("the name of an element"));
        if (element.Content is not null)
        {
            cursor.Here().Invalid(InvalidDtd, $"the element {Display.Tag(element.Name)} is declared twice. Remove one declaration.");
        }

        cursor.RequireSpace("the name of the element");
        ContentModel model = new ContentModelReader(cursor).Read();
        if (element.Content is null)
        {
            (element.Content, element.IsExternalMarkup) = (model, isExternal);
        }
    }

    private void ReadAttributeList(bool isExternal)
    {
        cursor.RequireSpace("'<!ATTLIST'");
        string elementName = cursor.ReadQualifiedName("the name of an element");
        while (cursor.SkipSpace() && cursor.Peek != '>')
        {
            AttributeDecl attribute = ReadAttributeDefinition(isExternal);
            ElementDecl? element = Declarations.IsCutShort ? null : Declarations.GetOrAddElement(elementName);
            if (element is not null && element.TryAdd(attribute))
            {
                checks?.Attribute(element, attribute, cursor.Here());
            }
        }
    }

    private AttributeDecl ReadAttributeDefinition(bool isExternal)
    {
        string name = cursor.ReadQualifiedName("the name of an attribute, or '>'");
        cursor.RequireSpace("the name of the attribute");
        AttributeType type = cursor.Peek == '(' ? AttributeType.Enumeration : ReadAttributeType();
        if (type == AttributeType.NOTATION)
        {
            cursor.RequireSpace("NOTATION");
        }

        HashSet<string>? choices = type is AttributeType.Enumeration or AttributeType.NOTATION ? ReadChoices(type) : null;
        cursor.RequireSpace("the type of the attribute");
        bool isRequired = cursor.Take("#REQUIRED"u8);
        bool isFixed = !isRequired && cursor.Take("#FIXED"u8);
        if (isFixed)
        {
            cursor.RequireSpace("#FIXED");
        }

        string? defaultValue = isRequired || (!isFixed && cursor.Take("#IMPLIED"u8)) ? null : ReadDefaultValue(type);
        return new AttributeDecl(name, type)
        {
            Choices = choices,
            IsRequired = isRequired,
            IsFixed = isFixed,
            DefaultValue = defaultValue,
            IsExternalMarkup = isExternal,
        };
    }

    private AttributeType ReadAttributeType()
    {
        int keyword = cursor.Position;
        string word = cursor.ReadName("the type of the attribute");
        const string WayOut = "Use CDATA, ID, IDREF, IDREFS, ENTITY, ENTITIES, NMTOKEN, NMTOKENS, NOTATION or a list such as (a|b).";
        return word switch
        {
            "CDATA" => AttributeType.CDATA,
            "ID" => AttributeType.ID,
            "IDREF" => AttributeType.IDREF,
            "IDREFS" => AttributeType.IDREFS,
            "ENTITY" => AttributeType.ENTITY,
            "ENTITIES" => AttributeType.ENTITIES,
            "NMTOKEN" => AttributeType.NMTOKEN,
            "NMTOKENS" => AttributeType.NMTOKENS,
            "NOTATION" => AttributeType.NOTATION,
            _ => throw cursor.ErrorAt(keyword, new Fault(MalformedDoctype, $"{Display.Quote(word)} is not an attribute type. {WayOut}")),
        };
    }

    private HashSet<string> ReadChoices(AttributeType type)
    {
        var choices = new HashSet<string>();
        cursor.Require('(', "to start the list of values");
        do
        {
            cursor.SkipSpace();
            string choice = type == AttributeType.NOTATION ? cursor.ReadName("the name of a notation") : cursor.ReadNameToken("a value");
            if (!choices.Add(choice))
            {
                cursor.Here().Invalid(InvalidDtd, $"the value {Display.Quote(choice)} is listed twice. Remove one.");
            }

            cursor.SkipSpace();
        }
        while (cursor.Take('|'));
        cursor.Require(')', "or '|' in the list of values");
        return choices;
    }

    private string ReadDefaultValue(AttributeType type)
    {
        (int from, int to) = cursor.ReadLiteral("#REQUIRED, #IMPLIED, #FIXED or a default value");
        value.Length = 0;
        entities.ValueReader.Read(cursor.Source, from, to, value);
        if (type != AttributeType.CDATA)
        {
            value.Collapse(0, " "u8);
        }

        return Encoding.UTF8.GetString(value.Span);
    }

    private void ReadEntityDeclaration(bool isExternal, string? baseUri)
    {
        cursor.RequireSpace("'<!ENTITY'");
        bool isParameter = cursor.Take('%');
        if (isParameter)
        {
            cursor.RequireSpace("'%'");
        }

        string name = cursor.ReadNameWithoutColon("an entity");
        cursor.RequireSpace("the name of the entity");
        EntityText? text = cursor.Peek is '"' or '\'' ? ReadEntityValue() : null;
        (string? publicId, string? systemId) = text is null ? ExternalIdReader.Read(cursor, systemIdIsOptional: false) : default;
        string? notation = null;
        if (text is null && !isParameter && cursor.SkipSpace() && cursor.Take("NDATA"u8))
        {
            cursor.RequireSpace("NDATA");
            notation = cursor.ReadName("the name of a notation");
            checks?.UsesNotation(notation, cursor.Here());
        }

        // The first declaration of a name is the one that counts.
        var entity = new EntityDecl(name)
        {
            PublicId = publicId,
            SystemId = systemId,
            NotationName = notation,
            BaseUri = baseUri,
            IsExternalMarkup = isExternal,
            Text = text,
        };
        if (!Declarations.IsCutShort)
        {
            IDictionary<string, EntityDecl> table = isParameter ? cursor.ParameterEntities : Declarations.Entities;
            table.TryAdd(name, entity);
        }
    }

    // Character references and parameter entities are replaced now; general entities are only checked, and replaced on use.
    private EntityText ReadEntityValue()
    {
        int depth = cursor.Depth;
        (int from, int to) = cursor.ReadLiteral("the value of the entity");
        cursor.Position = from;
        value.Length = 0;
        while (cursor.Depth > depth || cursor.Position < to)
        {
            int at = cursor.Position;
            switch (cursor.Peek)
            {
                case '\0':
                    cursor.Leave();
                    break;
                case '%':
                    reporter.RequireTokenLength(value.Length, cursor.Source, at);
                    cursor.EnterReference(inDeclaration: true);
                    break;
                case '&':
                    bool namesEntity = entities.ReadSyntax(cursor.Source, ref at, value) is not null;
                    ReadOnlySpan<byte> reference = cursor.Rest[..(at - cursor.Position)];
                    value.Append(namesEntity ? reference : []);
                    cursor.Position = at;
                    break;
                default:
                    ReadOnlySpan<byte> run = cursor.Depth == depth ? cursor.Rest[..(to - at)] : cursor.Rest;
                    run = run.IndexOfAny("%&"u8) is >= 0 and int stop ? run[..stop] : run;
                    value.Append(run);
                    cursor.Position += run.Length;
                    break;
            }
        }

        cursor.Position = to + 1;
        return new EntityText(value.Span);
    }

    private void ReadNotationDeclaration(string? baseUri)
    {
        cursor.RequireSpace("'<!NOTATION'");
        string name = cursor.ReadNameWithoutColon("a notation");
        cursor.RequireSpace("the name of the notation");
        (string? publicId, string? systemId) = ExternalIdReader.Read(cursor, systemIdIsOptional: true);
        if (!Declarations.Notations.TryAdd(name, new NotationDecl(name, publicId, systemId, baseUri)))
        {
            cursor.Here().Invalid(InvalidDtd, $"the notation {Display.Quote(name)} is declared twice. Remove one declaration.");
        }
    }
}

using System.Text;
using W3cDom.Dtd;
using W3cDom.Loading;
using W3cDom.Syntax;
using W3cDom.Tree;

namespace W3cDom;

/// <summary>
/// Makes entities and notations, for which the DOM has no factory, and declares them in a doctype so that they are saved.
/// </summary>
public static class DoctypeExtensions
{
    extension(IDocument document)
    {
        /// <summary>Makes an external entity; with a <paramref name="notationName"/>, an unparsed one.</summary>
        /// <exception cref="DOMException">
        /// INVALID_CHARACTER_ERR or NAMESPACE_ERR: a name or identifier cannot be written in a DTD.
        /// </exception>
        public IEntity CreateEntity(string name, string? publicId, string systemId, string? notationName = null)
        {
            ArgumentNullException.ThrowIfNull(systemId);
            DocumentImpl own = Own.Document(document);
            RequireIdentifiers(own, publicId, systemId);
            string? notation = notationName is null ? null : RequireName(own, notationName);
            return new EntityImpl(
                own,
                new EntityDecl(RequireName(own, name)) { PublicId = publicId, SystemId = systemId, NotationName = notation, BaseUri = own.Uri },
                null);
        }

        /// <summary>
        /// Makes an internal entity. Its replacement text is XML content: it may have markup, and <c>&amp;amp;</c> is an ampersand.
        /// </summary>
        /// <exception cref="DOMException">
        /// INVALID_CHARACTER_ERR or NAMESPACE_ERR: the name cannot be written in a DTD. SYNTAX_ERR: the text is not well-formed,
        /// or refers to an entity that the doctype does not declare.
        /// </exception>
        public IEntity CreateInternalEntity(string name, string replacementText)
        {
            ArgumentNullException.ThrowIfNull(replacementText);
            DocumentImpl own = Own.Document(document);
            var entity = new EntityDecl(RequireName(own, name))
            {
                Text = new EntityText(Encoding.UTF8.GetBytes(RequireChars(own, replacementText))),
                BaseUri = own.Uri,
            };
            try
            {
                var content = new EntityContent(
                    new ParseOptions { ExpandEntityReferences = false }, own.Declaration, replacementText.Length);
                RowStore rows = content.Parse(entity, own.Declarations ?? new Declarations(name, null, null));
                return new EntityImpl(own, entity, new EntitySource(() => rows));
            }
            catch (XmlParseException error)
            {
                throw own.Error(DOMExceptionCode.Syntax, $"the replacement text must be well-formed content, but {error.Reason}");
            }
        }

        /// <summary>Makes a notation, which has a public identifier, a system identifier or both.</summary>
        /// <exception cref="DOMException">
        /// INVALID_CHARACTER_ERR or NAMESPACE_ERR: a name or identifier cannot be written in a DTD. SYNTAX_ERR: both identifiers are null.
        /// </exception>
        public INotation CreateNotation(string name, string? publicId, string? systemId)
        {
            DocumentImpl own = Own.Document(document);
            RequireIdentifiers(own, publicId, systemId);
            return (publicId ?? systemId) is null
                ? throw own.Error(
                    DOMExceptionCode.Syntax,
                    $"the notation {Display.Quote(name)} has no identifier. Give a public one, a system one or both.")
                : new NotationImpl(own, new NotationDecl(RequireName(own, name), publicId, systemId, own.Uri));
        }
    }

    extension(IDocumentType doctype)
    {
        /// <summary>Adds an entity to <see cref="IDocumentType.Entities"/>, and its declaration to the internal subset.</summary>
        /// <exception cref="DOMException">
        /// WRONG_DOCUMENT_ERR: it belongs to another document. INVALID_MODIFICATION_ERR: the name is taken.
        /// </exception>
        public void AddEntity(IEntity entity)
        {
            DocumentTypeImpl own = Own.As<DocumentTypeImpl>(doctype);
            var node = (EntityImpl)RequireNew(own, own.EntityMap, entity);
            EntityDecl declaration = node.Declaration;
            if (!declaration.IsExternal && declaration.Text is null)
            {
                string cause = $"the text of {node.Describe()} is not known. Make it again with CreateInternalEntity.";
                throw own.Error(DOMExceptionCode.NotSupported, cause);
            }

            string? notation = declaration.IsUnparsed ? $" NDATA {declaration.NotationName}" : null;
            string definition = declaration.IsExternal
                ? ExternalId.Format(declaration.PublicId, declaration.SystemId) + notation
                : " " + Literal(declaration.Text!);
            own.EntityMap.Add(node);
            own.Declarations.Entities.Add(declaration.Name, declaration);
            AddToSubset(own.Declarations, $"<!ENTITY {declaration.Name}{definition}>");
        }

        /// <summary>Adds a notation to <see cref="IDocumentType.Notations"/>, and its declaration to the internal subset.</summary>
        /// <exception cref="DOMException">
        /// WRONG_DOCUMENT_ERR: it belongs to another document. INVALID_MODIFICATION_ERR: the name is taken.
        /// </exception>
        public void AddNotation(INotation notation)
        {
            DocumentTypeImpl own = Own.As<DocumentTypeImpl>(doctype);
            var node = (NotationImpl)RequireNew(own, own.NotationMap, notation);
            own.NotationMap.Add(node);
            own.Declarations.Notations.Add(node.NodeName, node.Declaration);
            AddToSubset(own.Declarations, $"<!NOTATION {node.NodeName}{ExternalId.Format(node.PublicId, node.SystemId)}>");
        }
    }

    private static NodeImpl RequireNew(DocumentTypeImpl doctype, DeclarationMap declared, INode node)
    {
        NodeImpl own = doctype.RequireSameDocument(node);
        return declared.GetNamedItem(own.NodeName) is null && !(own is EntityImpl && References.Predefined(own.NodeName) >= 0)
            ? own
            : throw doctype.Error(
                DOMExceptionCode.InvalidModification,
                $"{own.Describe()} is predefined, or declared in {doctype.Describe()} already. Use another name.");
    }

    private static string RequireName(DocumentImpl document, string name) => NameRules.RequireName(document, name).Contains(':')
        ? throw document.Error(
            DOMExceptionCode.Namespace,
            $"{Display.Quote(name)} has a colon, which the name of an entity or notation cannot have. Use another name.")
        : name;

    private static string RequireChars(DocumentImpl document, string text) => XmlChars.FirstNonChar(text, document.IsXml11) is { } c
        ? throw document.Error(
            DOMExceptionCode.InvalidCharacter, $"{Display.Quote(text)} has {Display.Character(c)}, which XML does not allow. Remove it.")
        : text;

    private static void RequireIdentifiers(DocumentImpl document, string? publicId, string? systemId)
    {
        if (publicId is not null && !publicId.All(XmlChars.IsPublicIdChar))
        {
            throw document.Error(
                DOMExceptionCode.InvalidCharacter,
                $"{Display.Quote(publicId)} is not a public identifier. Use ASCII letters, digits, spaces and -'()+,./:=?;!*#@$_%.");
        }

        if (systemId is not null && !ExternalId.CanQuote(RequireChars(document, systemId)))
        {
            throw document.Error(
                DOMExceptionCode.InvalidCharacter,
                $"the system identifier {Display.Quote(systemId)} has both kinds of quote. Write one of them as %22 or %27.");
        }
    }

    // A literal whose replacement text is exactly this text. It is all ASCII, so any encoding can save it.
    private static string Literal(EntityText entity)
    {
        string text = Encoding.UTF8.GetString(entity.Padded, 0, entity.Length);
        var literal = new StringBuilder("\"");
        for (int i = 0; i < text.Length; i += char.IsHighSurrogate(text[i]) ? 2 : 1)
        {
            int c = XmlChars.CodePointAt(text, i);
            bool plain = c == '&'
                ? StartsEntityReference(text.AsSpan(i + 1))
                : c is (>= ' ' and < 0x7F and not '"' and not '%') or '\n' or '\t';
            literal.Append(plain ? char.ConvertFromUtf32(c) : $"&#{c};");
        }

        return literal.Append('"').ToString();
    }

    private static bool StartsEntityReference(ReadOnlySpan<char> rest) =>
        rest.IndexOfAny(';', '&') is > 0 and int end && rest[end] == ';' && XmlNames.IsName(rest[..end]);

    // Declarations after a parameter entity that a parser cannot read do not count, so where there may be one they go first.
    private static void AddToSubset(Declarations declarations, string declaration) =>
        declarations.AddToSubset(declaration, first: declarations.HasParameterReferences);
}

using System.Runtime.CompilerServices;
using W3cDom.Dtd;
using W3cDom.Syntax;
using W3cDom.Tree;
using W3cDom.Writing;

namespace W3cDom.Saving;

/// <summary>What a parser will do to the output because of the doctype in it: supply attributes, and expand references.</summary>
/// <param name="own">The DTD of the document that the nodes belong to.</param>
internal sealed class DtdEffects(MarkupWriter writer, Declarations? own)
{
    private Dictionary<ElementDecl, ElementEffects>? known;
    private (NodeName? Name, ElementEffects? Effects) last;

    /// <summary>The DTD in the output; null if there is none, or none yet.</summary>
    public Declarations? Written { get; set; }

    /// <summary>Null if the DTD in the output does nothing to elements of this name.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ElementEffects? For(NodeName element) => Written is null ? null : last.Name == element ? last.Effects : LookUp(element, Written);

    public bool DeclaresMixed(NodeName element) => own?.FindElement(element.Text)?.Content?.Kind == ContentKind.Mixed;

    /// <summary>Whether a parser would accept a reference to this entity in content.</summary>
    public bool CanReference(string name) => Written?.FindEntity(name) is { } entity
        ? !entity.IsUnparsed && (!entity.IsExternalMarkup || writer.MayRelyOnUnreadDeclarations)
        : Written is { MayDeclareElsewhere: true } && writer.MayRelyOnUnreadDeclarations;

    /// <summary>True to write <c>&amp;name;</c>, false to write the content. If neither would be right, it throws.</summary>
    public bool KeepsReference(EntityReferenceImpl reference, bool inAttribute)
    {
        string name = reference.NodeName;
        if (References.Predefined(name) >= 0 && !writer.Format.Options.Canonical)
        {
            return true;
        }

        EntityDecl? entity = own?.FindEntity(name);
        if (entity?.Text is not null && own!.HasMendedEntities)
        {
            return false;
        }

        if (reference.First is not null)
        {
            return entity is not null && Written == own && CanReference(name)
                && (inAttribute ? FitsInAttribute(reference) : FitsNamespaces(reference));
        }

        // Without children, it stands for an entity that is empty, that has not been read, or whose text is not well-formed.
        EntitySource? source = entity?.Text is null ? null : ((EntityImpl)reference.Document.Doctype!.Entities.GetNamedItem(name)!).Source;
        bool isEmpty = entity?.Text?.Length == 0 || source is { IsEmpty: true };
        bool isBroken = entity?.Text is not null && source is not { IsWellFormed: true } && !isEmpty;
        bool fitsInAttribute = entity is null || (isEmpty && !entity.IsExternal);
        if (!isBroken && CanReference(name) && (fitsInAttribute || !inAttribute))
        {
            return true;
        }

        return isEmpty ? false
            : isBroken ? throw XmlWriteException.For(
                XmlWriteErrorCode.MalformedEntity,
                "the reference",
                "its entity's text is not well-formed. Mend the entity, or remove the reference")
            : throw MarkupWriter.UndeclaredEntity(name);
    }

    private ElementEffects? LookUp(NodeName element, Declarations written)
    {
        if (written.Elements.Count == 0)
        {
            return null;
        }

        ElementEffects? effects = null;
        if (written.FindElement(element.Text) is { AffectsAttributes: true } declaration
            && !(known ??= []).TryGetValue(declaration, out effects))
        {
            known[declaration] = effects = new ElementEffects(declaration);
        }

        last = (element, effects);
        return effects;
    }

    // In a value, a parser refuses markup and external entities, and turns tabs and line breaks into spaces.
    private bool FitsInAttribute(EntityReferenceImpl reference)
    {
        for (NodeImpl? node = reference; node is not null; node = node.Following(reference))
        {
            if (node is PlainTextImpl text ? text.Data.AsSpan().ContainsAny('\t', '\n', '\r')
                : node is not EntityReferenceImpl || own?.FindEntity(node.NodeName) is { IsExternal: true })
            {
                return false;
            }
        }

        return true;
    }

    // An entity's text takes its namespaces from the place of the reference, which may have been moved.
    private bool FitsNamespaces(EntityReferenceImpl reference)
    {
        writer.CloseStartTag();
        for (NodeImpl? node = reference; node is not null; node = node.Following(reference))
        {
            if (node is not ElementImpl element)
            {
                continue;
            }

            for (NamedNodeImpl? named = element; named is not null; named = named == element ? element.FirstAttribute : (AttrImpl?)named.Next)
            {
                if (!KeepsItsNamespace(named, element, reference))
                {
                    return false;
                }
            }
        }

        return true;
    }

    private bool KeepsItsNamespace(NamedNodeImpl named, ElementImpl element, EntityReferenceImpl reference)
    {
        int colon = named.NodeName.IndexOf(':');
        bool needsNoPrefix = colon < 0 && (named != element || named.LocalName is null);
        if (needsNoPrefix || !writer.NamespaceAware || XmlNamespaces.DeclaredPrefix(named.NodeName) is not null)
        {
            return true;
        }

        string prefix = named.NodeName[..Math.Max(colon, 0)];
        string outside = writer.Scope.UriOf(prefix);
        bool fits = named.NamespaceURI is { } uri ? uri == outside : (outside.Length > 0) == (colon > 0);
        for (NodeImpl node = element; !fits && node != reference; node = node.Parent!)
        {
            fits = node is ElementImpl holder && NamespaceScope.Declared(holder, prefix) is not null;
        }

        return fits;
    }
}

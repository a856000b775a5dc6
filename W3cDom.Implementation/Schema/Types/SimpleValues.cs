using System.Xml;
using System.Xml.Schema;

namespace W3cDom.Schema;

/// <summary>Reads values by their declared types, with the facets that <see cref="RestrictedUnions"/> set aside.</summary>
internal sealed class SimpleValues(CompiledSchemas schemas, XmlNameTable names, IXmlNamespaceResolver scope)
{
    /// <summary>Whether System.Xml takes a value.</summary>
    public static bool Parses(XmlSchemaType type, string text, XmlNameTable names, IXmlNamespaceResolver scope)
    {
        try
        {
            type.Datatype!.ParseValue(text, names, scope);
            return true;
        }
        catch (XmlSchemaException)
        {
            return false;
        }
    }

    /// <summary>The atomic or list type that takes a value: the type itself, or a member. Null if the value is invalid.</summary>
    public XmlSchemaType? TakerOf(XmlSchemaType type, string text)
    {
        XmlSchemaType? taker = Parses(type, text) ? TakerWithoutFacets(type, text) : null;
        IEnumerable<UnionFacets> setAside = TypeModel.ValueChain(type).Select(schemas.FacetsSetAside).OfType<UnionFacets>();
        return taker is not null && setAside.All(facets => Allow(facets, type, taker, text)) ? taker : null;
    }

    /// <summary>The canonical form of a value; or the value as it is, if a pattern forbids that form or it has no simple type.</summary>
    public string Canonical(XmlSchemaType type, string text)
    {
        if (type.Datatype is null || TakerOf(type, text) is not { } taker)
        {
            return text;
        }

        string canonical = string.Join(' ', AtomsOf(taker, text).Select(atom => CanonicalForms.Of(atom.Type, atom.Text)));
        return TakerOf(type, canonical) is null ? text : canonical;
    }

    private XmlSchemaType? TakerWithoutFacets(XmlSchemaType type, string text)
    {
        if (type.Datatype!.Variety == XmlSchemaDatatypeVariety.Union)
        {
            return schemas.MembersOf(type).Select(member => TakerOf(member, text)).FirstOrDefault(taker => taker is not null);
        }

        bool itemsFit = TypeModel.ItemOf(type) is not { } item || Whitespace.Split(text).All(part => TakerOf(item, part) is not null);
        return itemsFit ? type : null;
    }

    private bool Allow(UnionFacets facets, XmlSchemaType union, XmlSchemaType taker, string text)
    {
        bool matches = facets.Patterns is null || Parses(facets.Patterns, Whitespace.Normalize(taker, text));
        return matches && (facets.Enumeration.Length == 0 || facets.Enumeration.Any(IsTheValue));

        bool IsTheValue(string allowed) =>
            TakerWithoutFacets(union, allowed) is { } other && ValueOf(other, allowed).SequenceEqual(ValueOf(taker, text));
    }

    // Two values are equal if their primitive types and their canonical forms in those are.
    private IEnumerable<(XmlTypeCode Primitive, string Canonical)> ValueOf(XmlSchemaType taker, string text) =>
        from atom in AtomsOf(taker, text)
        let primitive = CanonicalForms.PrimitiveOf(atom.Type)
        select (primitive, CanonicalForms.Of(primitive, atom.Text));

    private IEnumerable<(XmlTypeCode Type, string Text)> AtomsOf(XmlSchemaType taker, string text) => TypeModel.ItemOf(taker) is { } item
        ? Whitespace.Split(text).Select(part => (TakerOf(item, part)!.Datatype!.TypeCode, part))
        : [(taker.Datatype!.TypeCode, Whitespace.Normalize(taker, text))];

    private bool Parses(XmlSchemaType type, string text) => Parses(type, text, names, scope);
}

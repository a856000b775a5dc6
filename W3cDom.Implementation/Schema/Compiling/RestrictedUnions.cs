using System.Collections;
using System.Xml;
using System.Xml.Schema;

namespace W3cDom.Schema;

/// <summary>
/// System.Xml flattens a union of unions, and so refuses a member that restricts a union by facets. Such a member is compiled
/// without them, which keeps every name and derivation, and <see cref="SimpleValues"/> checks them for each value.
/// </summary>
internal static class RestrictedUnions
{
    /// <summary>Takes those facets out of a set that is not yet compiled, and returns them by their types.</summary>
    public static Dictionary<XmlSchemaType, XmlSchemaFacet[]> SetFacetsAside(XmlSchemaSet set)
    {
        HashSet<XmlSchemaObject> parts = TypeModel.Reachable(set.Schemas().Cast<XmlSchemaObject>(), PartsOf);
        List<XmlSchemaSimpleType> types = [.. parts.OfType<XmlSchemaSimpleType>()];

        // A redefinition has the name of its base, so a name may stand for several.
        ILookup<XmlQualifiedName, XmlSchemaSimpleType> named =
            types.Where(type => type.Name is not null).ToLookup(type => type.QualifiedName);
        IEnumerable<XmlSchemaSimpleType> members = types
            .Select(type => type.Content)
            .OfType<XmlSchemaSimpleTypeUnion>()
            .SelectMany(MembersOf);

        Dictionary<XmlSchemaType, XmlSchemaFacet[]> setAside = members
            .Select(member => TypeModel.Reachable([member], BasesOf))
            .Where(chain => chain.Any(step => step.Content is XmlSchemaSimpleTypeUnion))
            .SelectMany(chain => chain.Where(HasUnionFacets))
            .Distinct<XmlSchemaType>()
            .ToDictionary(step => step, step => TypeModel.FacetsOf(step)!.Cast<XmlSchemaFacet>().ToArray());
        foreach (XmlSchemaType step in setAside.Keys)
        {
            TypeModel.FacetsOf(step)!.Clear();
        }

        return setAside;

        IEnumerable<XmlSchemaSimpleType> MembersOf(XmlSchemaSimpleTypeUnion union) =>
            (union.MemberTypes ?? []).SelectMany(name => named[name]).Concat(union.BaseTypes.OfType<XmlSchemaSimpleType>());

        IEnumerable<XmlSchemaSimpleType> BasesOf(XmlSchemaSimpleType type) => type.Content switch
        {
            XmlSchemaSimpleTypeRestriction { BaseType: { } inline } => [inline],
            XmlSchemaSimpleTypeRestriction restriction => named[restriction.BaseTypeName],
            _ => [],
        };
    }

    // A type with other facets keeps them, so that System.Xml reports the fault.
    private static bool HasUnionFacets(XmlSchemaSimpleType type) => TypeModel.FacetsOf(type) is { Count: > 0 } facets
        && facets.Cast<XmlSchemaObject>().All(facet => facet is XmlSchemaPatternFacet or XmlSchemaEnumerationFacet);

    // All the places where a simple type can stand.
    private static IEnumerable<XmlSchemaObject> PartsOf(XmlSchemaObject whole) => whole switch
    {
        XmlSchema schema => All(schema.Items, schema.Includes),
        XmlSchemaRedefine redefine => All(redefine.Items, redefine.Schema),
        XmlSchemaExternal external => All(external.Schema),
        XmlSchemaElement element => All(element.SchemaType),
        XmlSchemaAttribute attribute => All(attribute.SchemaType),
        XmlSchemaAttributeGroup group => All(group.Attributes),
        XmlSchemaGroup group => All(group.Particle),
        XmlSchemaGroupBase group => All(group.Items),
        XmlSchemaComplexType type => All(type.ContentModel?.Content, type.Particle, type.Attributes),
        XmlSchemaComplexContentExtension content => All(content.Particle, content.Attributes),
        XmlSchemaComplexContentRestriction content => All(content.Particle, content.Attributes),
        XmlSchemaSimpleContentExtension content => All(content.Attributes),
        XmlSchemaSimpleContentRestriction content => All(content.BaseType, content.Attributes),
        XmlSchemaSimpleType { Content: XmlSchemaSimpleTypeRestriction restriction } => All(restriction.BaseType),
        XmlSchemaSimpleType { Content: XmlSchemaSimpleTypeList list } => All(list.ItemType),
        XmlSchemaSimpleType { Content: XmlSchemaSimpleTypeUnion union } => All(union.BaseTypes),
        _ => [],
    };

    private static IEnumerable<XmlSchemaObject> All(params object?[] partsOrCollections) =>
        partsOrCollections.SelectMany(part => part is IEnumerable many ? many.Cast<object?>() : [part]).OfType<XmlSchemaObject>();
}

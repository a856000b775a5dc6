using System.Collections.Concurrent;
using System.Xml;
using System.Xml.Schema;
using W3cDom.Level3;

namespace W3cDom.Schema;

/// <summary>A compiled set, with the facets that were set aside to compile it. Any number of threads may use it.</summary>
internal sealed class CompiledSchemas(XmlSchemaSet set, Dictionary<XmlSchemaType, UnionFacets> setAside)
{
    private readonly ConcurrentDictionary<XmlSchemaType, SchemaTypeInfo> types = [];

    public XmlSchemaSet Set => set;

    public string[] TargetNamespaces { get; } =
        [.. set.Schemas().Cast<XmlSchema>().Select(schema => schema.TargetNamespace).OfType<string>()];

    public UnionFacets? FacetsSetAside(XmlSchemaType type) => setAside.GetValueOrDefault(type);

    /// <summary>Whether System.Xml takes more values for a type than the schema allows.</summary>
    public bool IsLoosened(XmlSchemaType type) => setAside.Count > 0 && type.Datatype is not null && InfoOf(type).IsLoosened;

    /// <summary>The one <see cref="ITypeInfo"/> of a type.</summary>
    public SchemaTypeInfo InfoOf(XmlSchemaType type) => types.GetOrAdd(type, static (key, schemas) => new(key, schemas), this);

    /// <summary>The members, as they are declared, of the union that a type is or comes from; none for other types.</summary>
    public IEnumerable<XmlSchemaType> MembersOf(XmlSchemaType type) => TypeModel.DefinitionOf<XmlSchemaSimpleTypeUnion>(type) is { } union
        ? (union.MemberTypes ?? []).Select(TypeNamed).Concat(union.BaseTypes.Cast<XmlSchemaType>())
        : [];

    /// <summary>The default or fixed value of an attribute, which a reference may leave to the declaration.</summary>
    public string? DefaultOf(XmlSchemaAttribute attribute) => attribute.DefaultValue ?? attribute.FixedValue
        ?? (set.GlobalAttributes[attribute.RefName] is XmlSchemaAttribute declared ? DefaultOf(declared) : null);

    public string? DefaultOf(XmlSchemaElement element) => element.DefaultValue ?? element.FixedValue
        ?? (set.GlobalElements[element.RefName] is XmlSchemaElement declared ? DefaultOf(declared) : null);

    private XmlSchemaType TypeNamed(XmlQualifiedName name) =>
        set.GlobalTypes[name] as XmlSchemaType ?? XmlSchemaType.GetBuiltInSimpleType(name)!;
}

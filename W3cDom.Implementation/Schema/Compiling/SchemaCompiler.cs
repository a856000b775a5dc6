using System.Xml;
using System.Xml.Schema;
using W3cDom.Syntax;

namespace W3cDom.Schema;

/// <summary>
/// Compiles schemas with System.Xml. That flattens a union of unions, and so refuses a member that restricts a union by facets.
/// Such a member is compiled without them, and <see cref="SimpleValues"/> checks them for each value.
/// </summary>
internal static class SchemaCompiler
{
    /// <summary>Null if there are errors, which are added to the list.</summary>
    public static CompiledSchemas? Compile(List<XmlSchema> schemas, List<SchemaError> errors)
    {
        List<XmlSchemaException> faults = [];
        var set = new XmlSchemaSet { XmlResolver = XmlResolver.ThrowingResolver };
        set.ValidationEventHandler += OnError(faults.Add);
        schemas.ForEach(schema => set.Add(schema));

        Dictionary<XmlSchemaType, XmlSchemaFacet[]> setAside = [];
        if (faults.Count == 0)
        {
            set.Compile();
        }

        while (faults.Count > 0 && SetFacetsAside(set, faults, setAside))
        {
            faults.Clear();
            set.Compile();
        }

        errors.AddRange(faults.Select(ErrorOf).Distinct());
        Dictionary<XmlSchemaType, UnionFacets> facets = setAside.ToDictionary(pair => pair.Key, pair => new UnionFacets(pair.Value));
        return faults.Count == 0 ? new CompiledSchemas(set, facets) : null;
    }

    /// <summary>Compiles a set that belongs to the program, and so must stay as it is.</summary>
    public static CompiledSchemas Adopt(XmlSchemaSet set)
    {
        try
        {
            set.Compile();
        }
        catch (XmlSchemaException fault)
        {
            throw new SchemaException([ErrorOf(fault)]);
        }

        return set.IsCompiled
            ? new CompiledSchemas(set, [])
            : throw new SchemaException([new("the set does not compile. Its ValidationEventHandler was told why.", null, 0, 0, null)]);
    }

    public static ValidationEventHandler Collector(List<SchemaError> errors) => OnError(fault => errors.Add(ErrorOf(fault)));

    public static SchemaError ErrorAt(string message, XmlSchemaObject place) =>
        new(message, null, place.LineNumber, place.LinePosition, NodeName.NoneIfEmpty(place.SourceUri));

    private static SchemaError ErrorOf(XmlSchemaException fault) =>
        new(Display.Text(fault.Message, int.MaxValue), null, fault.LineNumber, fault.LinePosition, NodeName.NoneIfEmpty(fault.SourceUri));

    private static ValidationEventHandler OnError(Action<XmlSchemaException> take) => (_, happening) =>
    {
        if (happening.Severity == XmlSeverityType.Error)
        {
            take(happening.Exception);
        }
    };

    // A compilation that failed has still linked each member to its bases. False if there was nothing to take.
    private static bool SetFacetsAside(XmlSchemaSet set, List<XmlSchemaException> faults, Dictionary<XmlSchemaType, XmlSchemaFacet[]> setAside)
    {
        int before = setAside.Count;
        IEnumerable<XmlSchemaType> steps = faults
            .Select(fault => (fault.SourceSchemaObject as XmlSchemaSimpleType)?.Content)
            .OfType<XmlSchemaSimpleTypeUnion>()
            .SelectMany(union => TypeModel.MembersOf(union, name => Find(set, name)))
            .Where(member => member.Datatype?.Variety == XmlSchemaDatatypeVariety.Union)
            .SelectMany(TypeModel.ValueChain);
        foreach (XmlSchemaType step in steps)
        {
            // A restriction that is at fault itself keeps its facets, so that the fault is reported.
            if (TypeModel.FacetsOf(step) is { Count: > 0 } facets && !faults.Exists(fault => IsWithin(fault.SourceSchemaObject, step)))
            {
                setAside.Add(step, [.. facets.Cast<XmlSchemaFacet>()]);
                facets.Clear();
            }
        }

        return setAside.Count > before;
    }

    private static bool IsWithin(XmlSchemaObject? part, XmlSchemaType type) => TypeModel.SelfAndParents(part).Contains(type);

    private static XmlSchemaType? Find(XmlSchemaSet set, XmlQualifiedName name) =>
        set.Schemas().Cast<XmlSchema>().Select(schema => schema.SchemaTypes[name]).OfType<XmlSchemaType>().FirstOrDefault();
}

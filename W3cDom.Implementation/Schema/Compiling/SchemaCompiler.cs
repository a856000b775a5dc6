using System.Xml;
using System.Xml.Schema;
using W3cDom.Syntax;

namespace W3cDom.Schema;

/// <summary>Compiles schemas with System.Xml, and turns what it finds into <see cref="SchemaError"/>s.</summary>
internal static class SchemaCompiler
{
    /// <summary>Null if there are errors, which are added to the empty list.</summary>
    public static CompiledSchemas? Compile(List<XmlSchema> schemas, List<SchemaError> errors)
    {
        var set = new XmlSchemaSet { XmlResolver = XmlResolver.ThrowingResolver };
        set.ValidationEventHandler += Collector(errors);
        schemas.ForEach(schema => set.Add(schema));
        if (errors.Count > 0)
        {
            return null;
        }

        Dictionary<XmlSchemaType, XmlSchemaFacet[]> setAside = RestrictedUnions.SetFacetsAside(set);
        set.Compile();
        if (errors.Count > 0)
        {
            return null;
        }

        var facets = setAside.ToDictionary(pair => pair.Key, pair => new UnionFacets(pair.Key, pair.Value, errors));
        return errors.Count > 0 ? null : new CompiledSchemas(set, facets);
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

    public static ValidationEventHandler Collector(List<SchemaError> errors) => (_, happening) =>
    {
        if (happening.Severity == XmlSeverityType.Error)
        {
            errors.Add(ErrorOf(happening.Exception));
        }
    };

    public static SchemaError ErrorAt(string message, XmlSchemaObject place) =>
        new(message, null, place.LineNumber, place.LinePosition, NodeName.NoneIfEmpty(place.SourceUri));

    private static SchemaError ErrorOf(XmlSchemaException fault) =>
        new(Display.Text(fault.Message, int.MaxValue), null, fault.LineNumber, fault.LinePosition, NodeName.NoneIfEmpty(fault.SourceUri));
}

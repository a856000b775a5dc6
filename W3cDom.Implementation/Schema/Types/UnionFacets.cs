using System.Xml;
using System.Xml.Schema;
using W3cDom.Syntax;

namespace W3cDom.Schema;

/// <summary>The facets of one restriction of a union, which can only be patterns and enumerations.</summary>
/// <param name="type">The restriction, compiled without them.</param>
/// <param name="errors">Gets the faults of the facets themselves.</param>
internal sealed class UnionFacets(XmlSchemaType type, XmlSchemaFacet[] facets, List<SchemaError> errors)
{
    /// <summary>The strings that match one of the patterns, as a type for System.Xml to check; null if there is no pattern.</summary>
    public XmlSchemaType? Patterns { get; } = Compile([.. facets.OfType<XmlSchemaPatternFacet>()], errors);

    /// <summary>The values that are allowed; none if any is.</summary>
    public string[] Enumeration { get; } = [.. facets.OfType<XmlSchemaEnumerationFacet>().Select(facet => ValueOf(facet, type, errors))];

    private static XmlSchemaSimpleType? Compile(List<XmlSchemaPatternFacet> patterns, List<SchemaError> errors)
    {
        if (patterns.Count == 0)
        {
            return null;
        }

        var restriction = new XmlSchemaSimpleTypeRestriction { BaseTypeName = new XmlQualifiedName("string", XmlSchema.Namespace) };
        patterns.ForEach(pattern => restriction.Facets.Add(pattern));
        var strings = new XmlSchemaSimpleType { Name = "patterns", Content = restriction };
        var set = new XmlSchemaSet();
        set.ValidationEventHandler += SchemaCompiler.Collector(errors);
        set.Add(new XmlSchema { Items = { strings } });
        set.Compile();
        return strings;
    }

    private static string ValueOf(XmlSchemaFacet facet, XmlSchemaType type, List<SchemaError> errors)
    {
        string value = facet.Value ?? string.Empty;
        var scope = new XmlNamespaceManager(new NameTable());
        foreach (XmlQualifiedName binding in TypeModel.SelfAndParents(type).Reverse().SelectMany(part => part.Namespaces.ToArray()))
        {
            scope.AddNamespace(binding.Name, binding.Namespace);
        }

        if (!SimpleValues.Parses(type, value, scope.NameTable!, scope))
        {
            errors.Add(SchemaCompiler.ErrorAt($"the enumeration has the value {Display.Quote(value)}, which its union lacks.", facet));
        }

        return value;
    }
}

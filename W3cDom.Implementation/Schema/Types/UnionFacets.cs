using System.Xml;
using System.Xml.Schema;

namespace W3cDom.Schema;

/// <summary>The facets of one restriction of a union, which can only be patterns and enumerations.</summary>
internal sealed class UnionFacets(XmlSchemaFacet[] facets)
{
    /// <summary>The strings that match one of the patterns, as a type for System.Xml to check; null if there is no pattern.</summary>
    public XmlSchemaType? Patterns { get; } = Compile([.. facets.OfType<XmlSchemaPatternFacet>()]);

    /// <summary>The values that are allowed; none if any is.</summary>
    public string[] Enumeration { get; } = [.. facets.OfType<XmlSchemaEnumerationFacet>().Select(facet => facet.Value!)];

    private static XmlSchemaSimpleType? Compile(List<XmlSchemaPatternFacet> patterns)
    {
        if (patterns.Count == 0)
        {
            return null;
        }

        var restriction = new XmlSchemaSimpleTypeRestriction { BaseTypeName = new XmlQualifiedName("string", XmlSchema.Namespace) };
        patterns.ForEach(pattern => restriction.Facets.Add(new XmlSchemaPatternFacet { Value = pattern.Value }));
        var type = new XmlSchemaSimpleType { Name = "patterns", Content = restriction };
        var set = new XmlSchemaSet();
        set.Add(new XmlSchema { Items = { type } });
        set.Compile();
        return type;
    }
}

using System.Xml.Schema;

namespace W3cDom.Schema;

/// <summary>The <c>whiteSpace</c> facet.</summary>
internal static class Whitespace
{
    private static readonly char[] Characters = [' ', '\t', '\n', '\r'];

    public static string[] Split(string text) => text.Split(Characters, StringSplitOptions.RemoveEmptyEntries);

    public static string Collapse(string text) => text.AsSpan().ContainsAny(Characters) ? string.Join(' ', Split(text)) : text;

    /// <summary>Applies the rule of an atomic or list type. A union has none: that of the member which takes the value holds.</summary>
    public static string Normalize(XmlSchemaType type, string text) => !text.AsSpan().ContainsAny(Characters) ? text : RuleOf(type) switch
    {
        "preserve" => text,
        "replace" => string.Join(' ', text.Split(Characters)),
        _ => Collapse(text),
    };

    private static string RuleOf(XmlSchemaType type)
    {
        XmlSchemaWhiteSpaceFacet? facet = TypeModel.ValueChain(type)
            .SelectMany(step => TypeModel.FacetsOf(step)?.OfType<XmlSchemaWhiteSpaceFacet>() ?? [])
            .FirstOrDefault();
        return facet?.Value?.Trim() ?? type.Datatype switch
        {
            { Variety: XmlSchemaDatatypeVariety.List } => "collapse",
            null or { TypeCode: XmlTypeCode.String or XmlTypeCode.AnyAtomicType } => "preserve",
            { TypeCode: XmlTypeCode.NormalizedString } => "replace",
            _ => "collapse",
        };
    }
}

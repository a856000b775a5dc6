using System.Xml.Schema;

namespace W3cDom.Schema;

/// <summary>What validation found of an element or an attribute.</summary>
/// <param name="Type">The declared type, or that of <c>xsi:type</c>; null if there is none.</param>
/// <param name="Taker">For a valid simple value, its atomic or list type: of a union, the member.</param>
/// <param name="Default">The value that the schema supplies, as the schema writes it.</param>
internal readonly record struct Outcome(XmlSchemaType? Type, XmlSchemaType? Taker, string? Default = null)
{
    public bool IsId => Taker?.Datatype is { TypeCode: XmlTypeCode.Id, Variety: XmlSchemaDatatypeVariety.Atomic };
}

using W3cDom.Syntax;

namespace W3cDom.Dtd;

/// <summary>The form that each attribute type demands of a value, be it in a tag or a default.</summary>
internal static class AttributeValues
{
    /// <summary>What a value must be and is not; null if it has the right form.</summary>
    public static string? Requirement(AttributeDecl attribute, string value, bool namespaceAware)
    {
        bool IsName(string token) => namespaceAware ? XmlNames.IsNCName(token) : XmlNames.IsName(token);
        string noColon = namespaceAware ? " without a colon" : string.Empty;
        return attribute.Type switch
        {
            AttributeType.ID or AttributeType.IDREF or AttributeType.ENTITY when !IsName(value) =>
                $"a name{noColon}, as its type is {attribute.Type}",
            AttributeType.IDREFS or AttributeType.ENTITIES when !value.Split(' ').All(IsName) =>
                $"one or more names{noColon}, as its type is {attribute.Type}",
            AttributeType.NMTOKEN when !XmlNames.IsNameToken(value) => "one name token, as its type is NMTOKEN",
            AttributeType.NMTOKENS when !value.Split(' ').All(token => XmlNames.IsNameToken(token)) =>
                "one or more name tokens, as its type is NMTOKENS",
            AttributeType.NOTATION or AttributeType.Enumeration when !attribute.Choices!.Contains(value) =>
                $"one of ({Display.Text(string.Join('|', attribute.Choices.Take(40)))})",
            _ => null,
        };
    }
}

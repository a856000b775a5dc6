namespace W3cDom.Dtd;

/// <summary>The declared type of an attribute. All but <see cref="Enumeration"/> are named as their keywords are spelled.</summary>
internal enum AttributeType
{
    CDATA,
    ID,
    IDREF,
    IDREFS,
    ENTITY,
    ENTITIES,
    NMTOKEN,
    NMTOKENS,
    NOTATION,
    Enumeration,
}

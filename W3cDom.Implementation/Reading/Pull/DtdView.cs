using W3cDom.Dtd;

namespace W3cDom;

/// <summary>What the DTD of a document that an <see cref="XmlPullReader"/> reads declares. Names have their prefixes.</summary>
public sealed class DtdView
{
    private readonly Declarations declarations;

    internal DtdView(Declarations declarations) => this.declarations = declarations;

    /// <summary>The general entities, in the order of their declarations.</summary>
    public IEnumerable<DtdItem> Entities => declarations.Entities.Values.Select(ItemOf);

    /// <summary>The notations, in the order of their declarations.</summary>
    public IEnumerable<DtdItem> Notations => declarations.Notations.Values
        .Select(notation => new DtdItem(notation.Name, notation.PublicId, notation.SystemId, notation.BaseUri, notationName: null));

    /// <summary>The general entity of a name; null if it is not declared.</summary>
    public DtdItem? FindEntity(string name) => declarations.FindEntity(name) is { } entity ? ItemOf(entity) : null;

    /// <summary>Whether an entity's text is at hand: it is internal, or a reference to it has been met and it was read.</summary>
    public bool HasText(string entityName) => declarations.FindEntity(entityName)?.Text is not null;

    /// <summary>Whether an element is declared to hold only elements, so that whitespace in it is layout.</summary>
    public bool HasElementContent(string elementName) => declarations.FindElement(elementName) is { HasElementContent: true };

    /// <summary>An attribute's type, such as "ID", with "NMTOKEN" for a list of values; null if it is not declared.</summary>
    public string? GetAttributeType(string elementName, string attributeName)
    {
        AttributeType? type = declarations.FindElement(elementName)?.FindAttribute(attributeName)?.Type;
        return (type == AttributeType.Enumeration ? AttributeType.NMTOKEN : type)?.ToString();
    }

    private static DtdItem ItemOf(EntityDecl entity) =>
        new(entity.Name, entity.PublicId, entity.SystemId, entity.BaseUri, entity.NotationName);
}

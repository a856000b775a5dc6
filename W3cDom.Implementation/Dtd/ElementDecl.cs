namespace W3cDom.Dtd;

/// <summary>All that a DTD says of one element type: its ELEMENT declaration, if any, and its ATTLIST declarations.</summary>
internal sealed class ElementDecl(string name)
{
    private readonly Dictionary<string, AttributeDecl> attributes = [];

    public string Name => name;

    /// <summary>Null if only attributes are declared.</summary>
    public ContentModel? Content { get; set; }

    /// <summary>Whether it may hold only elements, with whitespace between them.</summary>
    public bool HasElementContent => Content?.Kind == ContentKind.Children;

    /// <summary>Whether the ELEMENT declaration stands in the external subset or a parameter entity.</summary>
    public bool IsExternalMarkup { get; set; }

    public IReadOnlyCollection<AttributeDecl> Attributes => attributes.Values;

    /// <summary>The attributes that have a default value, in the order of their declarations.</summary>
    public List<AttributeDecl> Defaults { get; } = [];

    public List<AttributeDecl> Required { get; } = [];

    /// <summary>Whether any attribute has a type other than CDATA, whose values are normalized further.</summary>
    public bool HasTokenizedAttributes { get; private set; }

    /// <summary>Whether a parser has to add or change attributes because of this declaration.</summary>
    public bool AffectsAttributes => HasTokenizedAttributes || Defaults.Count > 0;

    public AttributeDecl? FindAttribute(string attributeName) => attributes.GetValueOrDefault(attributeName);

    /// <summary>Adds an attribute unless it is declared already: the first declaration is the one that counts.</summary>
    public bool TryAdd(AttributeDecl attribute)
    {
        if (!attributes.TryAdd(attribute.Name, attribute))
        {
            return false;
        }

        HasTokenizedAttributes |= attribute.Type != AttributeType.CDATA;
        if (attribute.IsRequired)
        {
            Required.Add(attribute);
        }
        else if (attribute.DefaultValue is not null)
        {
            Defaults.Add(attribute);
        }

        return true;
    }

    /// <summary>Makes some attributes that have defaults CDATA #IMPLIED.</summary>
    public void WithdrawDefaults(HashSet<string> names)
    {
        Defaults.RemoveAll(attribute => names.Contains(attribute.Name));
        foreach (string withdrawn in names)
        {
            attributes[withdrawn] = new AttributeDecl(withdrawn, AttributeType.CDATA);
        }
    }
}

namespace W3cDom.Dtd;

/// <summary>One attribute of an ATTLIST declaration.</summary>
internal sealed class AttributeDecl(string name, AttributeType type)
{
    public string Name => name;

    public AttributeType Type => type;

    /// <summary>The values that a NOTATION or enumerated type allows.</summary>
    public HashSet<string>? Choices { get; init; }

    public bool IsRequired { get; init; }

    public bool IsFixed { get; init; }

    /// <summary>The normalized default; null for #REQUIRED and #IMPLIED.</summary>
    public string? DefaultValue { get; init; }

    /// <summary>Whether it stands in the external subset or a parameter entity, which a standalone document may not rely on.</summary>
    public bool IsExternalMarkup { get; init; }
}

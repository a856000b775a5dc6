namespace W3cDom.Level3;

/// <summary>The ways in which one XML Schema type can derive from another.</summary>
[Flags]
public enum DerivationMethods
{
    /// <summary>In any way.</summary>
    None = 0,

    /// <summary>DERIVATION_RESTRICTION.</summary>
    Restriction = 1,

    /// <summary>DERIVATION_EXTENSION.</summary>
    Extension = 2,

    /// <summary>DERIVATION_UNION.</summary>
    Union = 4,

    /// <summary>DERIVATION_LIST.</summary>
    List = 8,
}

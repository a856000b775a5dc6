using W3cDom.Dtd;
using W3cDom.Tree;

namespace W3cDom.Level3;

/// <summary>The type that a DTD declares, or the lack of one.</summary>
internal sealed record DtdTypeInfo(AttributeType? Type) : ITypeInfo
{
    /// <summary>The URI that stands for "DTD" among schema languages.</summary>
    public const string Language = "http://www.w3.org/TR/REC-xml";

    public string? TypeName => Type?.ToString().ToUpperInvariant();

    public string? TypeNamespace => Type is null ? null : Language;

    public static DtdTypeInfo Of(NamedNodeImpl node) => new((node as AttrImpl)?.Declaration?.Type);

    public bool IsDerivedFrom(string? typeNamespaceArg, string? typeNameArg, DerivationMethods derivationMethod) => false;
}

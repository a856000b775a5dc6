using System.Xml;
using System.Xml.Schema;
using W3cDom.Level3;
using W3cDom.Syntax;

namespace W3cDom.Schema;

/// <summary>A type of XML Schema, as DOM Level 3 shows it.</summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-3-Core/core.html#TypeInfo-DerivationMethods"/>
internal sealed class SchemaTypeInfo(XmlSchemaType type, CompiledSchemas schemas) : ITypeInfo
{
    private bool? isLoosened;

    public string TypeName { get; } = type.QualifiedName.IsEmpty ? AnonymousName(type) : type.QualifiedName.Name;

    public string? TypeNamespace { get; } = NodeName.NoneIfEmpty(type.QualifiedName.IsEmpty
        ? TypeModel.SelfAndParents(type).OfType<XmlSchema>().FirstOrDefault()?.TargetNamespace
        : type.QualifiedName.Namespace);

    /// <inheritdoc cref="CompiledSchemas.IsLoosened"/>
    public bool IsLoosened => isLoosened ??= TypeModel.Reachable([type], PartsOf).Any(part => schemas.FacetsSetAside(part) is not null);

    public bool IsDerivedFrom(string? typeNamespaceArg, string? typeNameArg, DerivationMethods derivationMethod)
    {
        IEnumerable<XmlSchemaType> ancestors = derivationMethod == DerivationMethods.None
            ? TypeModel.Reachable([type], PartsOf)
            : Enum.GetValues<DerivationMethods>().Where(method => (derivationMethod & method) != 0).SelectMany(AncestorsBy);

        // Only a declared name counts, not one that was made up for an anonymous type.
        var name = new XmlQualifiedName(typeNameArg, typeNamespaceArg);
        return !name.IsEmpty && ancestors.Any(other => other.QualifiedName == name);
    }

    public override string ToString() => $"{{{TypeNamespace}}}{TypeName}";

    // No declared name starts with "#". The rest is that of Xerces: the names of the declarations around, from the inside.
    private static string AnonymousName(XmlSchemaType type) => "#AnonType_" + string.Concat(TypeModel.SelfAndParents(type).Select(NameOf));

    private static string? NameOf(XmlSchemaObject part) => part switch
    {
        XmlSchemaElement element => element.Name,
        XmlSchemaAttribute attribute => attribute.Name,
        XmlSchemaType named => named.Name,
        XmlSchemaGroup group => group.Name,
        XmlSchemaAttributeGroup group => group.Name,
        _ => null,
    };

    private static bool IsExtension(XmlSchemaType step) => step.DerivedBy == XmlSchemaDerivationMethod.Extension;

    // Each step of a simple type counts as a restriction, also that from anySimpleType to a list or a union.
    private static IEnumerable<XmlSchemaType> Restricted(XmlSchemaType from)
    {
        foreach (XmlSchemaType step in TypeModel.BaseChain(from))
        {
            yield return step;
            if (IsExtension(step))
            {
                yield break;
            }
        }
    }

    private IEnumerable<XmlSchemaType> AncestorsBy(DerivationMethods method) => method switch
    {
        DerivationMethods.Restriction => Restricted(type),
        DerivationMethods.Extension => TypeModel.BaseChain(type).SkipWhile(step => !IsExtension(step)).Skip(1),
        DerivationMethods.Union => TypeModel.Reachable(schemas.MembersOf(type), schemas.MembersOf).SelectMany(Restricted),
        _ => TypeModel.ItemOf(type) is { } item ? Restricted(item) : [],
    };

    private IEnumerable<XmlSchemaType> PartsOf(XmlSchemaType whole) =>
        [.. TypeModel.BaseChain(whole), .. TypeModel.ValueChain(whole), .. schemas.MembersOf(whole), TypeModel.ItemOf(whole) ?? whole];
}

using W3cDom.Tree;

namespace W3cDom.Level3;

/// <summary>The attachment in which validation against XML Schema leaves the type of an element or attribute.</summary>
internal sealed class AssignedType
{
    public ITypeInfo? Type { get; set; }

    /// <summary>Whether it was validation, and not the program, that marked the attribute as an ID.</summary>
    public bool MadeAnId { get; set; }

    /// <summary>A node's type by the last validation, or else by the DTD.</summary>
    public static ITypeInfo Of(NamedNodeImpl node) => node.Attached<AssignedType>()?.Type ?? DtdTypeInfo.Of(node);
}

using W3cDom.Tree;

namespace W3cDom.Level3;

/// <summary>What DOM Level 3 Core adds to <see cref="IAttr"/>.</summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-3-Core/core.html#ID-637646024"/>
public static class AttrLevel3
{
    extension(IAttr attribute)
    {
        /// <summary>The type from the last validation against XML Schema, or else the one that the DTD declares.</summary>
        public ITypeInfo SchemaTypeInfo => AssignedType.Of(Own.As<AttrImpl>(attribute));

        /// <summary>Whether it is an ID of its element: by the DTD, a schema, its name, or <c>SetIdAttribute</c>.</summary>
        public bool IsId => Own.As<AttrImpl>(attribute) is { Owner: not null, IsId: true };
    }
}

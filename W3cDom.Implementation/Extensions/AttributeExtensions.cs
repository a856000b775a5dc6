using W3cDom.Tree;

namespace W3cDom;

/// <summary>Reads attributes without a cast, and tells a missing one from an empty one.</summary>
public static class AttributeExtensions
{
    extension(IElement element)
    {
        /// <summary>The attribute's value; null if there is none, where <see cref="IElement.GetAttribute"/> gives "".</summary>
        public string? GetAttributeOrNull(string name) => Own.Element(element).HasAttribute(name) ? element.GetAttribute(name) : null;

        /// <summary>The attribute's value; null if there is none, where <see cref="IElement.GetAttributeNS"/> gives "".</summary>
        public string? GetAttributeOrNullNS(string? namespaceURI, string localName) =>
            Own.Element(element).HasAttributeNS(namespaceURI, localName) ? element.GetAttributeNS(namespaceURI, localName) : null;

        /// <summary>The attributes that the element has now, in their order. A loop over them may remove any.</summary>
        public IReadOnlyList<IAttr> GetAttributeNodes() => [.. Own.Element(element).Attributes!.Cast<IAttr>()];
    }
}

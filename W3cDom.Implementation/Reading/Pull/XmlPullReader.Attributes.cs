using W3cDom.Reading;
using W3cDom.Syntax;

namespace W3cDom;

// The attributes of the current start tag, namespace declarations and DTD defaults included.
public sealed partial class XmlPullReader
{
    private int attributeIndex = -1;

    /// <summary>How many attributes the current start tag has; 0 on other nodes.</summary>
    public int AttributeCount => kind == TokenKind.StartElement ? tokenizer.Attributes.Count : 0;

    /// <summary>False on an attribute that comes from a default in the DTD.</summary>
    public bool Specified => attributeIndex < 0 || !CurrentAttribute.IsDefaulted;

    internal ref readonly AttributeToken CurrentAttribute => ref tokenizer.Attributes[attributeIndex];

    private ReadOnlySpan<AttributeToken> Attributes => kind == TokenKind.StartElement ? tokenizer.Attributes.All : [];

    /// <summary>The value of the attribute with this qualified name; null if there is none.</summary>
    public string? GetAttribute(string name) => ValueAt(IndexOf(name));

    /// <summary>The value of the attribute with this namespace and local name; null if there is none.</summary>
    public string? GetAttributeNS(string? namespaceURI, string localName) => ValueAt(IndexOf(namespaceURI, localName));

    /// <summary>Moves to the attribute at an index, from 0. False, without moving, if there is none.</summary>
    public bool MoveToAttribute(int index)
    {
        if ((uint)index >= (uint)AttributeCount)
        {
            return false;
        }

        (attributeIndex, valueString) = (index, null);
        return true;
    }

    /// <summary>Moves to the attribute with this qualified name. False, without moving, if there is none.</summary>
    public bool MoveToAttribute(string name) => MoveToAttribute(IndexOf(name));

    /// <summary>Moves to the attribute with this namespace and local name. False, without moving, if there is none.</summary>
    public bool MoveToAttributeNS(string? namespaceURI, string localName) => MoveToAttribute(IndexOf(namespaceURI, localName));

    /// <summary>Moves to the first attribute. False if there is none.</summary>
    public bool MoveToFirstAttribute() => MoveToAttribute(0);

    /// <summary>Moves to the next attribute, or from the element to its first. False, without moving, after the last.</summary>
    public bool MoveToNextAttribute() => MoveToAttribute(attributeIndex + 1);

    /// <summary>Moves from an attribute back to its element. False if the reader is not on an attribute.</summary>
    public bool MoveToElement()
    {
        bool moves = attributeIndex >= 0;
        (attributeIndex, valueString) = (-1, null);
        return moves;
    }

    private string? ValueAt(int index) => index < 0 ? null : Utf8Strings.Decode(tokenizer.Attributes.ValueOf(Attributes[index]));

    private int IndexOf(string name)
    {
        ReadOnlySpan<AttributeToken> attributes = Attributes;
        int index = attributes.Length - 1;
        while (index >= 0 && attributes[index].Name.Text != name)
        {
            index--;
        }

        return index;
    }

    private int IndexOf(string? namespaceURI, string localName)
    {
        ReadOnlySpan<AttributeToken> attributes = Attributes;
        int index = attributes.Length - 1;
        while (index >= 0 && attributes[index].Name.Expanded != (NodeName.NoneIfEmpty(namespaceURI), localName))
        {
            index--;
        }

        return index;
    }
}

using System.Xml;
using W3cDom.Tree;

namespace W3cDom.Interop;

// The attributes of an element, and those that System.Xml gives to the XML declaration and the doctype.
internal sealed partial class NodeReader
{
    private readonly List<ReaderNode> attributes = [];
    private int attributeIndex = -1;
    private bool isOnValue;

    public override int AttributeCount => attributes.Count;

    private ReaderNode Shown
    {
        get
        {
            ReaderNode node = attributeIndex < 0 ? current : attributes[attributeIndex];
            return isOnValue ? node with { Type = XmlNodeType.Text, Name = XmlName.None } : node;
        }
    }

    public override string GetAttribute(int i) => attributes[i].Value;

    public override string? GetAttribute(string name) => ValueAt(IndexOf(name));

    public override string? GetAttribute(string name, string? namespaceURI) => ValueAt(IndexOf(name, namespaceURI));

    public override bool MoveToAttribute(string name) => GoTo(IndexOf(name));

    public override bool MoveToAttribute(string name, string? ns) => GoTo(IndexOf(name, ns));

    public override void MoveToAttribute(int i)
    {
        if (!GoTo(i))
        {
            throw new ArgumentOutOfRangeException(nameof(i), i, $"The node has {attributes.Count} attributes.");
        }
    }

    public override bool MoveToFirstAttribute() => GoTo(0);

    public override bool MoveToNextAttribute() => GoTo(attributeIndex + 1);

    public override bool MoveToElement()
    {
        bool moves = attributeIndex >= 0;
        if (moves)
        {
            Stand(-1);
        }

        return moves;
    }

    public override bool ReadAttributeValue()
    {
        bool moves = NodeType == XmlNodeType.Attribute;
        isOnValue |= moves;
        return moves;
    }

    private int IndexOf(string name) => attributes.FindIndex(attribute => attribute.Name.Text == name);

    private int IndexOf(string localName, string? uri) =>
        attributes.FindIndex(attribute => attribute.Name.LocalName == localName && attribute.Name.Uri == (uri ?? string.Empty));

    private string? ValueAt(int index) => index < 0 ? null : attributes[index].Value;

    private bool GoTo(int index)
    {
        bool exists = index >= 0 && index < attributes.Count;
        if (exists)
        {
            Stand(index);
        }

        return exists;
    }

    private void Stand(int index) => (attributeIndex, isOnValue, unreadBytes) = (index, false, null);

    private void ClearAttributes()
    {
        attributes.Clear();
        Stand(-1);
    }

    private ReaderNode EnterElement(ElementImpl element)
    {
        scope = new ElementScope(scope, element);
        foreach (string prefix in scope.Added)
        {
            attributes.Add(new(XmlNodeType.Attribute, XmlName.OfDeclaration(prefix), scope.LookupNamespace(prefix)!, element));
        }

        for (AttrImpl? attribute = element.FirstAttribute; attribute is not null; attribute = attribute.NextAttribute)
        {
            attributes.Add(AttributeNode(attribute));
        }

        return new(XmlNodeType.Element, scope.NameOf(element), string.Empty, element);
    }

    // A declaration that contradicts its own element's name gives way to it.
    private ReaderNode AttributeNode(AttrImpl attribute)
    {
        string? declared = attribute.Owner is not null && ElementScope.DeclaredPrefix(attribute, asWritten: false) is { } prefix
            ? scope.LookupNamespace(prefix)
            : null;
        return new(XmlNodeType.Attribute, scope.NameOf(attribute), declared ?? attribute.Value, attribute);
    }

    private ReaderNode DoctypeNode(DocumentTypeImpl doctype)
    {
        AddPseudoAttribute("PUBLIC", doctype.PublicId);
        AddPseudoAttribute("SYSTEM", doctype.SystemId);
        return new(XmlNodeType.DocumentType, XmlName.Plain(doctype.Name), doctype.InternalSubset ?? string.Empty, doctype);
    }

    private void ShowDeclaration(XmlDecl declaration)
    {
        AddPseudoAttribute("version", declaration.Version);
        AddPseudoAttribute("encoding", declaration.Encoding);
        AddPseudoAttribute("standalone", declaration.Standalone switch { true => "yes", false => "no", null => null });
        current = new(XmlNodeType.XmlDeclaration, XmlName.Plain("xml"), declaration.ToString()["<?xml ".Length..^"?>".Length], null);
    }

    private void AddPseudoAttribute(string name, string? value)
    {
        if (value is not null)
        {
            attributes.Add(new(XmlNodeType.Attribute, XmlName.Plain(name), value, null));
        }
    }
}

using W3cDom.Dtd;
using W3cDom.Syntax;

namespace W3cDom.Tree;

/// <summary>An element. This part has the members of <see cref="IElement"/>; the other keeps the list of attributes.</summary>
internal sealed partial class ElementImpl : NamedNodeImpl, IElement
{
    private DocumentImpl document;

    public ElementImpl(DocumentImpl document, NodeName name)
        : this(document, document, name, null, default)
    {
    }

    public ElementImpl(DocumentImpl document, NodeImpl container, NodeName name, object? content, AttributeSlot attributes)
        : base(NodeType.Element, container, NodeFlags.None, content, name)
    {
        this.document = document;
        this.attributes = attributes;
    }

    public string TagName => QName.Text;

    public override INamedNodeMap Attributes => new AttributeMap(this);

    internal override DocumentImpl Document => document;

    /// <summary>What the document's DTD says of elements with this name.</summary>
    internal ElementDecl? Declaration => document.Declarations?.FindElement(QName.Text);

    public string GetAttribute(string name) => FindAttributeValue(name) ?? string.Empty;

    public void SetAttribute(string name, string value)
    {
        NodeName checkedName = document.Names.Level1(this, name);
        RequireWritable();
        AttrImpl? existing = FindAttribute(name);
        if (existing?.WarnOfNewValue() == true)
        {
            existing = FindAttribute(name);
        }

        using ChangeChannel.Hold hold = HoldProgram();
        SetValue(existing, checkedName, value);
    }

    public void RemoveAttribute(string name)
    {
        RequireWritable();
        Remove(FindAttribute(name));
    }

    public IAttr? GetAttributeNode(string name) => FindAttribute(name);

    public IAttr? SetAttributeNode(IAttr newAttr)
    {
        AttrImpl attribute = RequireAttachable(newAttr);
        return Put(attribute, FindAttribute(attribute.Name));
    }

    public IAttr RemoveAttributeNode(IAttr oldAttr)
    {
        ArgumentNullException.ThrowIfNull(oldAttr);
        RequireWritable();
        if (oldAttr is not AttrImpl attribute || attribute.Owner != this)
        {
            throw Error(
                DOMExceptionCode.NotFound,
                $"the attribute {Display.Quote(oldAttr.Name)} is not one of those of {Describe()}. Make the call on its OwnerElement.");
        }

        Remove(attribute);
        return attribute;
    }

    public INodeList GetElementsByTagName(string name) => new ElementList(this, NameTest.ByTagName(name));

    public string GetAttributeNS(string? namespaceURI, string localName) => FindAttribute(namespaceURI, localName)?.Value ?? string.Empty;

    public void SetAttributeNS(string? namespaceURI, string qualifiedName, string value)
    {
        NodeName name = document.Names.Level2(this, namespaceURI, qualifiedName);
        RequireWritable();
        AttrImpl? existing = FindNamesake(name);
        if (existing?.WarnOfNewValue() == true)
        {
            existing = FindNamesake(name);
        }

        using ChangeChannel.Hold hold = HoldProgram();
        AttrImpl attribute = SetValue(existing, name, value);
        attribute.Rename(name);
        NamespaceScope.DeclareIfMissing(this, attribute);
    }

    public void RemoveAttributeNS(string? namespaceURI, string localName)
    {
        RequireWritable();
        Remove(FindAttribute(namespaceURI, localName));
    }

    public IAttr? GetAttributeNodeNS(string? namespaceURI, string localName) => FindAttribute(namespaceURI, localName);

    public IAttr? SetAttributeNodeNS(IAttr newAttr)
    {
        AttrImpl attribute = RequireAttachable(newAttr);
        return Put(attribute, FindNamesake(attribute.QName));
    }

    public INodeList GetElementsByTagNameNS(string? namespaceURI, string localName) =>
        new ElementList(this, NameTest.ByNamespace(namespaceURI, localName));

    public bool HasAttribute(string name) => FindAttribute(name) is not null;

    public bool HasAttributeNS(string? namespaceURI, string localName) => FindAttribute(namespaceURI, localName) is not null;

    public override bool HasAttributes() => !attributes.IsEmpty;

    internal override NodeImpl CopyAlone(DocumentImpl owner) => new ElementImpl(owner, QName);

    internal override void ChangeDocument(DocumentImpl from, DocumentImpl to)
    {
        document = to;
        base.ChangeDocument(from, to);
    }

    /// <summary>The checks for making a node one of this element's attributes.</summary>
    internal AttrImpl RequireAttachable(INode node)
    {
        RequireWritable();
        NodeImpl own = RequireSameDocument(node);
        if (own is not AttrImpl attribute)
        {
            const string WayOut = "Make an attribute with CreateAttribute, or add this node with AppendChild.";
            throw Error(
                DOMExceptionCode.HierarchyRequest,
                $"{own.Describe()} cannot be one of the attributes of {Describe()}. {WayOut}");
        }

        if (attribute.Owner is { } owner && owner != this)
        {
            string cause = $"{attribute.Describe()} belongs to {owner.Describe()}, so {Describe()} cannot have it too.";
            throw Error(DOMExceptionCode.InuseAttribute, $"{cause} Remove it there first, or copy it with CloneNode.");
        }

        return attribute;
    }

    private AttrImpl SetValue(AttrImpl? existing, NodeName name, string value)
    {
        if (existing is not null)
        {
            existing.Value = value;
            return existing;
        }

        var attribute = new AttrImpl(document, name, value ??= string.Empty);
        if (EntityParsing.AppliesTo(document, value))
        {
            EntityParsing.SplitAtReferences((TextImpl)attribute.First!);
        }

        LinkAttribute(attribute, null);
        return attribute;
    }

    // The new attribute takes the old one's place in the order. Setting one that is already here changes nothing.
    private AttrImpl? Put(AttrImpl attribute, AttrImpl? replaced)
    {
        if (attribute.Owner == this)
        {
            return attribute;
        }

        using ChangeChannel.Hold hold = HoldProgram();
        Swap(replaced, attribute);
        NamespaceScope.DeclareIfMissing(this, attribute);
        return replaced;
    }

    private void Remove(AttrImpl? attribute)
    {
        if (attribute is not null)
        {
            using ChangeChannel.Hold hold = HoldProgram();
            Swap(attribute, DefaultAttributes.ReplacementFor(this, attribute));
        }
    }

    private void Swap(AttrImpl? leaving, AttrImpl? coming)
    {
        AttrImpl? place = leaving?.NextAttribute;
        if (leaving is not null)
        {
            UnlinkAttribute(leaving);
        }

        if (coming is not null)
        {
            LinkAttribute(coming, place);
        }
    }

    // A Level 1 attribute with the same qualified name counts too: the two could not be written side by side.
    private AttrImpl? FindNamesake(NodeName name) =>
        FindAttribute(name.NamespaceURI, name.Expanded.LocalName)
        ?? (FindAttribute(name.Text) is { } same && (same.LocalName is null || name.LocalName is null) ? same : null);
}

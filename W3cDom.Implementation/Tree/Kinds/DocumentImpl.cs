using W3cDom.Syntax;

namespace W3cDom.Tree;

/// <summary>A document. This part has the members of <see cref="IDocument"/>; the other has what a document keeps for its nodes.</summary>
internal sealed partial class DocumentImpl() : NodeImpl(NodeType.Document, null, NodeFlags.None, null), IDocument
{
    public IDocumentType? Doctype => doctype;

    public IDOMImplementation Implementation => DOMImplementation.Instance;

    public IElement? DocumentElement => root;

    public override string NodeName => "#document";

    public override IDocument? OwnerDocument => null;

    internal override DocumentImpl Document => this;

    public IElement CreateElement(string tagName) => NewElement(Names.Level1(this, tagName));

    public IDocumentFragment CreateDocumentFragment() => new DocumentFragmentImpl(this);

    public IText CreateTextNode(string data)
    {
        var text = new PlainTextImpl(this, data ??= string.Empty);
        text.Set(NodeFlags.MayHoldReferences, EntityParsing.AppliesTo(this, data));
        return text;
    }

    public IComment CreateComment(string data) => new CommentImpl(this, data ?? string.Empty);

    public ICDATASection CreateCDATASection(string data) => new CDATASectionImpl(this, data ?? string.Empty);

    public IProcessingInstruction CreateProcessingInstruction(string target, string data) =>
        new ProcessingInstructionImpl(this, NameRules.RequireName(this, target), data ?? string.Empty);

    public IAttr CreateAttribute(string name) => new AttrImpl(this, Names.Level1(this, name), null);

    public IEntityReference CreateEntityReference(string name)
    {
        var reference = new EntityReferenceImpl(this, this, NameRules.RequireName(this, name), null);
        Expand(reference);
        return reference;
    }

    public INodeList GetElementsByTagName(string tagname) => new ElementList(this, NameTest.ByTagName(tagname));

    public INode ImportNode(INode importedNode, bool deep)
    {
        ArgumentNullException.ThrowIfNull(importedNode);
        NodeImpl copy = Importing.Import(this, importedNode, deep);
        if (importedNode is NodeImpl original)
        {
            original.Changes?.Announce(Change.Imported(original, copy));
        }

        return copy;
    }

    public IElement CreateElementNS(string? namespaceURI, string qualifiedName) =>
        NewElement(Names.Level2(this, namespaceURI, qualifiedName));

    public IAttr CreateAttributeNS(string? namespaceURI, string qualifiedName) =>
        new AttrImpl(this, Names.Level2(this, namespaceURI, qualifiedName), null);

    public INodeList GetElementsByTagNameNS(string? namespaceURI, string localName) =>
        new ElementList(this, NameTest.ByNamespace(namespaceURI, localName));

    public IElement? GetElementById(string elementId) => elementId is null ? null : Listener<IdCache>().Find(this, elementId);

    internal ElementImpl NewElement(NodeName name)
    {
        var element = new ElementImpl(this, name);
        CompleteNewElement(element);
        return element;
    }

    /// <summary>Gives an element that was just created or imported what this document adds to it.</summary>
    internal void CompleteNewElement(ElementImpl element)
    {
        DefaultAttributes.Add(element);
        if ((Options & ProcessingOptions.AddNamespaces) != 0)
        {
            NamespaceScope.DeclareIfMissing(element, element);
            for (AttrImpl? attribute = element.FirstAttribute; attribute is not null; attribute = attribute.NextAttribute)
            {
                NamespaceScope.DeclareIfMissing(element, attribute);
            }
        }
    }

    /// <summary>Gives a reference that has no children those of its entity, if this document knows it.</summary>
    internal void Expand(EntityReferenceImpl reference)
    {
        if (References.Predefined(reference.NodeName) is >= 0 and int character)
        {
            reference.AppendNew(new PlainTextImpl(this, ((char)character).ToString()));
        }
        else if (doctype?.EntityMap.GetNamedItem(reference.NodeName) is EntityImpl entity)
        {
            Cloning.CopyDescendants(entity, reference);
        }
    }

    /// <summary>Call when the children have changed.</summary>
    internal void FindRootAndDoctype()
    {
        root = (ElementImpl?)FindChild(NodeType.Element);
        doctype = (DocumentTypeImpl?)FindChild(NodeType.DocumentType);
        doctype?.OnTaken();
    }

    /// <summary>A document has at most one element and one doctype, once these nodes have come and those have left.</summary>
    internal void RequireRoomFor(IEnumerable<NodeImpl> coming, Func<NodeImpl, bool> isLeaving)
    {
        NodeImpl? element = root is not null && !isLeaving(root) ? root : null;
        NodeImpl? type = doctype is not null && !isLeaving(doctype) ? doctype : null;
        foreach (INode node in coming.SelectMany<NodeImpl, INode>(node => node is DocumentFragmentImpl ? node.ChildNodes : new[] { node }))
        {
            if (node is ElementImpl newElement)
            {
                element = RequireOnly(newElement, element, "one element. Put it inside that one, or use ReplaceChild.");
            }
            else if (node is DocumentTypeImpl newType)
            {
                type = RequireOnly(newType, type, "one doctype. Use ReplaceChild.");
            }
        }
    }

    private protected override void RequireRoomFor(NodeImpl child, NodeImpl? leaving) =>
        RequireRoomFor([child], present => present == leaving);

    private NodeImpl RequireOnly(NodeImpl node, NodeImpl? rival, string wayOut) => rival is null || rival == node
        ? node
        : throw Error(
            DOMExceptionCode.HierarchyRequest, $"{node.Describe()} cannot stand beside {rival.Describe()}: a document has only {wayOut}");

    private NodeImpl? FindChild(NodeType type)
    {
        NodeImpl? child = First;
        while (child is not null && child.NodeType != type)
        {
            child = child.Next;
        }

        return child;
    }
}

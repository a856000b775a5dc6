using System.Runtime.CompilerServices;
using W3cDom.Dtd;
using W3cDom.Syntax;

namespace W3cDom.Tree;

/// <summary>An attribute. Its value is a plain string until someone asks for its children.</summary>
internal sealed class AttrImpl(NodeImpl container, NodeName name, object? value, bool defaulted = false)
    : NamedNodeImpl(NodeType.Attribute, container, defaulted ? NodeFlags.Defaulted : NodeFlags.None, value, name), IAttr
{
    public string Name => QName.Text;

    public bool Specified => !Has(NodeFlags.Defaulted);

    public string Value
    {
        get => ValueWithoutChildren ?? DescendantText();
        set
        {
            RequireWritable();
            if (HasMadeChildren)
            {
                UnlinkChildren();
            }

            ValueWithoutChildren = value ??= string.Empty;
            if (ExistingExtras?.Children is { } index && First is { } text)
            {
                index.Added(text);
            }

            if (EntityParsing.AppliesTo(Document, value))
            {
                EntityParsing.SplitAtReferences((TextImpl)First!);
            }

            OnContentChanged(null);
        }
    }

    public IElement? OwnerElement => Owner;

    public override string? NodeValue { get => Value; set => Value = value!; }

    internal ElementImpl? Owner => (ElementImpl?)ParentOrOwner;

    internal AttrImpl? NextAttribute => Unsafe.As<AttrImpl>(Next);

    /// <summary>What the document's DTD says of this attribute on its element.</summary>
    internal AttributeDecl? Declaration => Owner?.Declaration?.FindAttribute(Name);

    internal bool IsId => Has(NodeFlags.MarkedAsId) || Document.IsIdEverywhere(Name) || Declaration?.Type == AttributeType.ID;

    internal override NodeImpl CopyAlone(DocumentImpl owner) => new AttrImpl(owner, QName, null);

    /// <summary>Makes this attribute, which has an element, an ID of it; or takes that back.</summary>
    internal void MarkAsId(bool isId)
    {
        Set(NodeFlags.MarkedAsId, isId);
        Document.Caches.AttributeChanged(this);
    }

    internal override void OnContentChanged(NodeImpl? child)
    {
        Set(NodeFlags.Defaulted, false);
        Owner?.Document.Caches.AttributeChanged(this);
    }

    private protected override void OnRenamed(NodeName oldName)
    {
        Owner?.ExistingExtras?.Attributes?.ForgetNames();
        OnContentChanged(null);
    }

    private protected override NodeImpl? MakeChildren(object untouched)
    {
        string text = untouched is RowStore rows ? rows.StringOf(rows[RowIndex]) : (string)untouched;
        if (text.Length == 0)
        {
            return null;
        }

        var child = new PlainTextImpl(this, text);
        child.Set(NodeFlags.HasParent, true);
        child.Set(NodeFlags.ReadOnly, IsReadOnly);
        return AddToChain(null, child, null);
    }
}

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
            WarnOfNewValue();
            Store(value ?? string.Empty);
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
        Changes?.Announce(Change.IdsChanged(this));
    }

    /// <summary>A new value removes the children. True if the program's code has run.</summary>
    internal bool WarnOfNewValue() => HasMadeChildren && WarnOfEmptying();

    private protected override NodeImpl? MakeChildren(string standIn)
    {
        if (standIn.Length == 0)
        {
            return null;
        }

        var child = new PlainTextImpl(this, standIn);
        child.Set(NodeFlags.HasParent, true);
        child.Set(NodeFlags.ReadOnly, IsReadOnly);
        return AddToChain(null, child, null);
    }

    private void Store(string value)
    {
        using ChangeChannel.Hold hold = HoldProgram();
        if (HasMadeChildren)
        {
            UnlinkChildren();
        }

        ChangeChannel? channel = Changes;
        string oldValue = channel is null ? string.Empty : Value;
        ValueWithoutChildren = value;
        Set(NodeFlags.Defaulted, false);
        channel?.Announce(Change.ValueChanged(this, 0, oldValue, value.Length));
        if (EntityParsing.AppliesTo(Document, value))
        {
            EntityParsing.SplitAtReferences((TextImpl)First!);
        }
    }
}

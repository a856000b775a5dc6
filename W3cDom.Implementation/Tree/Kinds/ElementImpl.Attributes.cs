using System.Runtime.CompilerServices;

namespace W3cDom.Tree;

// An element's attributes: a chain like that of its children, made on first touch, and indexed if it is long.
internal sealed partial class ElementImpl
{
    private AttributeSlot attributes;

    internal ref AttributeSlot AttributeSlot => ref attributes;

    internal AttrImpl? FirstAttribute
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => attributes.First(this);
    }

    internal bool HasMadeAttributes => attributes.IsMade;

    internal int AttributeCount => attributes.CountIfUntouched(this) ?? SiblingIndex.CountIfShort(FirstAttribute) ?? Index.Order.Count;

    private AttributeIndex Index => NodeIndexes.Of(this).Attributes(this);

    internal AttrImpl? AttributeAt(int index) =>
        Unsafe.As<AttrImpl>(
            index < SiblingIndex.Short ? SiblingIndex.Walk(FirstAttribute, index) : Index.Order.Item(FirstAttribute, index));

    internal AttrImpl? FindAttribute(string name) => name is null ? null : FindAttribute(name, FirstAttribute);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal AttrImpl? FindAttribute(string name, AttrImpl? first)
    {
        AttrImpl? attribute = first;
        for (int steps = SiblingIndex.Short; attribute is not null; attribute = attribute.NextAttribute)
        {
            if (attribute.QName.Is(name))
            {
                return attribute;
            }

            if (--steps == 0)
            {
                return FindInIndex(name);
            }
        }

        return null;
    }

    internal AttrImpl? FindAttribute(string? namespaceURI, string localName)
    {
        (string?, string) key = (Syntax.NodeName.NoneIfEmpty(namespaceURI), localName);
        AttrImpl? attribute = FirstAttribute;
        for (int steps = 0; attribute is not null && attribute.QName.Expanded != key; attribute = attribute.NextAttribute)
        {
            if (++steps == SiblingIndex.Short)
            {
                return Index.Find(key);
            }
        }

        return attribute;
    }

    /// <summary>The value of an attribute, or null. Where it can, it makes no node.</summary>
    internal string? FindAttributeValue(string name) => attributes.ValueOf(this, name);

    internal void LinkAttribute(AttrImpl attribute, AttrImpl? before)
    {
        attributes = new(AddToChain(FirstAttribute, attribute, before));
        document.Channel?.Announce(Change.Added(attribute, this));
    }

    internal void UnlinkAttribute(AttrImpl attribute)
    {
        document.Channel?.Announce(Change.Removing(attribute, this));
        attributes = new(RemoveFromChain(FirstAttribute!, attribute));
        attribute.Set(NodeFlags.Defaulted | NodeFlags.MarkedAsId, false);
        document.Channel?.Announce(Change.Removed(attribute, this));
    }

    /// <summary>Appends an attribute to an element that is still being made, and so has nobody to tell of it.</summary>
    internal void AppendNewAttribute(AttrImpl attribute) => attributes = new(AddToChain(FirstAttribute, attribute, null));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private AttrImpl? FindInIndex(string name) => Index.Find(name);
}

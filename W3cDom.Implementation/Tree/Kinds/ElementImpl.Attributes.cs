using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace W3cDom.Tree;

// An element's attributes: a chain like that of its children, made on first touch, and indexed if it is long.
internal sealed partial class ElementImpl
{
    // Null for none, the first AttrImpl, or the RowStore while they are untouched.
    private object? attributes;

    internal AttrImpl? FirstAttribute
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            object? held = attributes;
            return held is RowStore rows ? TouchAttributes(rows) : Unsafe.As<AttrImpl>(held);
        }
    }

    internal bool HasMadeAttributes => attributes is AttrImpl;

    internal int AttributeCount => attributes is RowStore rows ? rows[RowIndex].AttributeCount
        : SiblingIndex.CountIfShort(FirstAttribute) ?? Index.Order.Count;

    private AttributeIndex Index => Extras.Attributes ??= new AttributeIndex(this);

    /// <summary>Whether the attributes are untouched, and so can be read from the rows after <see cref="NodeImpl.RowIndex"/>.</summary>
    internal bool HasUntouchedAttributes([NotNullWhen(true)] out RowStore? rows) => (rows = attributes as RowStore) is not null;

    /// <summary>Gives a copy the same untouched attributes as this element, if it has any.</summary>
    internal bool TryShareAttributes(ElementImpl copy) => (copy.attributes = attributes as RowStore) is not null;

    internal AttrImpl? AttributeAt(int index) =>
        Unsafe.As<AttrImpl>(index < SiblingIndex.Short ? SiblingIndex.Walk(FirstAttribute, index) : Index.Order.Item(FirstAttribute, index));

    internal AttrImpl? FindAttribute(string name)
    {
        AttrImpl? attribute = FirstAttribute;
        for (int steps = 0; attribute is not null && attribute.Name != name; attribute = attribute.NextAttribute)
        {
            if (++steps == SiblingIndex.Short)
            {
                return Index.Find(name);
            }
        }

        return attribute;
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

    /// <summary>The value of an attribute, or null. Where it can, it reads the rows and makes no node.</summary>
    internal string? FindAttributeValue(string name)
    {
        if (attributes is not RowStore rows || rows[RowIndex].AttributeCount is not (<= SiblingIndex.Short and var count))
        {
            return FindAttribute(name)?.Value;
        }

        for (int i = 1; i <= count; i++)
        {
            ref readonly Row row = ref rows[RowIndex + i];
            if (rows.NameOf(row).Text == name)
            {
                return rows.StringOf(row);
            }
        }

        return null;
    }

    internal void LinkAttribute(AttrImpl attribute, AttrImpl? before)
    {
        attributes = AddToChain(FirstAttribute, attribute, before);
        ExistingExtras?.Attributes?.Added(attribute);
        document.Caches.AttributeChanged(attribute);
    }

    internal void UnlinkAttribute(AttrImpl attribute)
    {
        document.Caches.RemovingAttribute(attribute);
        ExistingExtras?.Attributes?.Removing(attribute);
        attributes = RemoveFromChain(FirstAttribute!, attribute);
        attribute.Set(NodeFlags.Defaulted | NodeFlags.MarkedAsId, false);
    }

    /// <summary>Appends an attribute to an element that is still being made, and so has nobody to tell of it.</summary>
    internal void AppendNewAttribute(AttrImpl attribute) => attributes = AddToChain(FirstAttribute, attribute, null);

    /// <summary>Gives an element that is still being made, and so is known to no other reader, the attributes in its rows.</summary>
    internal void TakeAttributes(RowStore rows, bool madeNow) => attributes = madeNow ? MakeAttributes(rows, document) : rows;

    /// <summary>Makes the attributes if they are untouched. Of readers that race, the first to store them wins.</summary>
    internal void EnsureAttributes()
    {
        if (attributes is RowStore rows)
        {
            Interlocked.CompareExchange(ref attributes, MakeAttributes(rows, document), rows);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private AttrImpl TouchAttributes(RowStore rows)
    {
        EnsureAttributes();
        rows.ReadAhead.AttributesTouched(rows, this);
        return (AttrImpl)attributes!;
    }
}

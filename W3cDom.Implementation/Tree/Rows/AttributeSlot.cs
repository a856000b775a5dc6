using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace W3cDom.Tree;

/// <summary>
/// The one word in which an element keeps its attributes: null for none, the first <see cref="AttrImpl"/> of their chain, or the
/// <see cref="RowStore"/> while they are untouched. Their rows then follow that of the element, which each member is given.
/// </summary>
internal struct AttributeSlot
{
    // More than the few dozen namespace declarations on the root of an office document, which are not worth an index.
    private const int MaxScanned = 128;

    private object? held;

    public AttributeSlot(NodeImpl? first) => held = first;

    public AttributeSlot(RowStore? untouched) => held = untouched;

    public readonly bool IsEmpty => held is null;

    /// <summary>Whether there are attribute objects.</summary>
    public readonly bool IsMade => held is AttrImpl;

    public readonly bool IsUntouched([NotNullWhen(true)] out RowStore? rows) => (rows = held as RowStore) is not null;

    /// <summary>Gives a copy the same untouched attributes, if these are. That is all that cloning them takes.</summary>
    public readonly bool TryShareWith(ElementImpl copy)
    {
        var rows = held as RowStore;
        copy.AttributeSlot = new(rows);
        return rows is not null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public AttrImpl? First(ElementImpl element)
    {
        object? seen = held;
        return seen is RowStore rows ? Touch(rows, element) : Unsafe.As<AttrImpl>(seen);
    }

    /// <summary>How many there are, if they are untouched.</summary>
    public readonly int? CountIfUntouched(ElementImpl element) => held is RowStore rows ? rows[element.RowIndex].AttributeCount : null;

    /// <summary>The value of an attribute, or null. Where that is quick, it makes no node.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly string? ValueOf(ElementImpl element, string name)
    {
        object? seen = held;
        return seen is null || name is null ? null
            : seen is RowStore rows ? ValueInRows(rows, element, name)
            : element.FindAttribute(name, Unsafe.As<AttrImpl>(seen))?.Value;
    }

    /// <summary>Makes the attributes if they are untouched. Of readers that race, the first to store them wins.</summary>
    public void Make(ElementImpl element)
    {
        if (held is RowStore rows)
        {
            Interlocked.CompareExchange(ref held, ChainFactory.Attributes(rows, element), rows);
        }
    }

    private static string? ValueInRows(RowStore rows, ElementImpl element, string name)
    {
        int count = rows[element.RowIndex].AttributeCount;
        if (count > MaxScanned || !rows.TakeDirectRead())
        {
            element.AttributeSlot.Make(element);
            return element.FindAttribute(name)?.Value;
        }

        for (int i = 1; i <= count; i++)
        {
            ref readonly Row row = ref rows[element.RowIndex + i];
            if (rows.NameOf(row).Is(name))
            {
                return rows.StringOf(row);
            }
        }

        return null;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private AttrImpl Touch(RowStore rows, ElementImpl element)
    {
        Make(element);
        rows.ReadAhead.AttributesTouched(rows, element);
        return (AttrImpl)held!;
    }
}

using System.Runtime.CompilerServices;
using W3cDom.Syntax;

namespace W3cDom.Dtd;

/// <summary>
/// Tells where a finished DTD allows only elements. Joining text asks this at every piece of whitespace, so names are kept
/// under their answer. A slot holds any name and is checked on use, so threads need no lock.
/// </summary>
internal sealed class ElementContent(Declarations dtd)
{
    private const int Slots = 64;

    private readonly NodeName?[] onlyElements = new NodeName?[Slots];
    private readonly NodeName?[] others = new NodeName?[Slots];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsIn(NodeName element)
    {
        int slot = element.IndexHint & (Slots - 1);
        return onlyElements[slot] == element || (others[slot] != element && LookUp(element, slot));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool LookUp(NodeName element, int slot)
    {
        bool answer = dtd.FindElement(element.Text) is { HasElementContent: true };
        (answer ? onlyElements : others)[slot] = element;
        return answer;
    }
}

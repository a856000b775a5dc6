using W3cDom.Tree;

namespace W3cDom.Extensions;

/// <summary>The live list of a search by name, with its items as elements.</summary>
internal sealed class ElementView(ElementList found) : LiveList, IElementCollection
{
    public override int Length => found.Length;

    IElement IReadOnlyList<IElement>.this[int index] => (IElement)this[index];

    public override IElement? Item(int index) => (IElement?)found.Item(index);

    IEnumerator<IElement> IEnumerable<IElement>.GetEnumerator() => found.Cast<IElement>().GetEnumerator();
}

using W3cDom.Tree;

namespace W3cDom.Selectors;

/// <summary>The result of <c>QuerySelectorAll</c>, which later edits do not change.</summary>
internal sealed class FoundElements(List<ElementImpl> elements) : LiveList, IElementCollection, INodeList
{
    public override int Length => elements.Count;

    IElement IReadOnlyList<IElement>.this[int index] => (IElement)this[index];

    public override IElement? Item(int index) => (uint)index < (uint)elements.Count ? elements[index] : null;

    IEnumerator<IElement> IEnumerable<IElement>.GetEnumerator() => ((IEnumerable<IElement>)elements).GetEnumerator();
}

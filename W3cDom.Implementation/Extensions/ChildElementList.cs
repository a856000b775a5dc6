using W3cDom.Tree;

namespace W3cDom.Extensions;

/// <summary>The live list of <c>Children</c>. The index of a long one is kept by the parent, so each new view finds it ready.</summary>
internal sealed class ChildElementList(NodeImpl parent) : LiveList, IElementCollection
{
    public override int Length => Index?.Count ?? CountByWalking();

    private SiblingIndex? Index =>
        field ??= SiblingIndex.CountIfShort(parent.First) is null ? NodeIndexes.Of(parent).ChildElements(parent) : null;

    IElement IReadOnlyList<IElement>.this[int index] => (IElement)this[index];

    public override IElement? Item(int index) => Index is { } known ? (IElement?)known.Item(parent.First, index) : Walk(index);

    IEnumerator<IElement> IEnumerable<IElement>.GetEnumerator()
    {
        foreach (INode node in this)
        {
            yield return (IElement)node;
        }
    }

    private ElementImpl? Walk(int steps)
    {
        ElementImpl? element = ElementSiblings.AtOrAfter(parent.First);
        for (; steps > 0 && element is not null; steps--)
        {
            element = ElementSiblings.AtOrAfter(element.Next);
        }

        return steps < 0 ? null : element;
    }

    private int CountByWalking()
    {
        int count = 0;
        for (NodeImpl? node = parent.First; node is not null; node = node.Next)
        {
            count += node is ElementImpl ? 1 : 0;
        }

        return count;
    }
}

using System.Collections;

namespace XmlDocumentAdapter;

/// <summary>What lists and maps have in common.</summary>
internal abstract class Nodes(IEnumerable inner) : IReadOnlyList<INode>
{
    public abstract int Length { get; }

    public int Count => Length;

    INode IReadOnlyList<INode>.this[int index] => Item(index) ?? throw new ArgumentOutOfRangeException(nameof(index));

    public abstract INode? Item(int index);

    public IEnumerator<INode> GetEnumerator() => inner.Cast<XmlNode>().Select(node => Node.Of<INode>(node)).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

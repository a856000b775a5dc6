using System.Runtime.CompilerServices;
using W3cDom.Tree;

namespace W3cDom.Selectors;

/// <summary>What parts of a selector have learnt about elements during one query. It takes no room until something is noted.</summary>
internal struct Memo<T>
    where T : struct
{
    private Dictionary<Key, T>? notes;

    public readonly T? Recall(object part, ElementImpl element) =>
        notes is not null && notes.TryGetValue(new Key(part, element), out T note) ? note : null;

    public void Note(object part, ElementImpl element, T note) => (notes ??= [])[new Key(part, element)] = note;

    private readonly record struct Key(object Part, ElementImpl Element)
    {
        public bool Equals(Key other) => Part == other.Part && Element == other.Element;

        public override int GetHashCode() => RuntimeHelpers.GetHashCode(Part) ^ RuntimeHelpers.GetHashCode(Element);
    }
}

namespace W3cDom;

/// <summary>A list of elements. Enumerating it behaves as a loop over <see cref="Item"/> does.</summary>
public interface IElementCollection : IReadOnlyList<IElement>
{
    /// <summary>How many elements there are now.</summary>
    int Length { get; }

    /// <summary>The element at an index; null if there is none, where the indexer throws.</summary>
    IElement? Item(int index);
}

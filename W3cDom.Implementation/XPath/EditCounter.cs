using W3cDom.Tree;

namespace W3cDom.XPath;

/// <summary>Counts a document's edits, so that an iterator can tell that there has been one.</summary>
internal sealed class EditCounter : IChangeListener
{
    public long Count { get; private set; }

    public void OnChange(in Change change, ChangeChannel channel)
    {
        if (change.Kind is ChangeKind.Added or ChangeKind.Removed or ChangeKind.ValueChanged or ChangeKind.Renamed)
        {
            Count++;
        }
    }
}

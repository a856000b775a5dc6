using W3cDom.Tree;

namespace W3cDom.Loading;

/// <summary>
/// Ties a document to its <see cref="SourceFile"/>, and listens for what makes the source untrue. Nodes are made with
/// <see cref="NodeFlags.SourceMarks"/>, and an edit takes <see cref="NodeFlags.AsRead"/> from its node and all that holds it.
/// </summary>
internal sealed class KeptFormatting : IChangeListener
{
    private SourceFile? source;

    public static SourceFile? SourceOf(DocumentImpl document) => document.Channel?.Find<KeptFormatting>()?.source;

    public static void Keep(DocumentImpl document, SourceFile source) => document.Listener<KeptFormatting>().source = source;

    public void OnChange(in Change change, ChangeChannel channel)
    {
        switch (change.Kind)
        {
            case ChangeKind.Added:
                change.Node.Set(NodeFlags.AsRead | NodeFlags.InPlace, false);
                MarkEdited(change.Other);
                break;
            case ChangeKind.Removed:
                MarkEdited(change.Other);
                break;
            case ChangeKind.ValueChanged or ChangeKind.Renamed:
                MarkEdited(change.Node);
                break;
            case ChangeKind.Cloned when change.Other is DocumentImpl copy && copy.First is not null:
                Keep(copy, source!);
                break;
        }
    }

    // Above an element that is marked already, all are.
    private static void MarkEdited(NodeImpl? node)
    {
        for (; node is not null && (node is not ElementImpl || node.Has(NodeFlags.AsRead)); node = node.ParentOrOwner)
        {
            node.Set(NodeFlags.AsRead, false);
        }
    }
}

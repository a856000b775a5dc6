namespace W3cDom.Tree;

/// <summary><see cref="IDocument.GetElementById"/>: keeps a document's <see cref="IdTable"/> while it is worth keeping.</summary>
internal sealed class IdCache : IChangeListener
{
    private IdTable? table;

    public ElementImpl? Find(DocumentImpl document, string id)
    {
        // Readers that race each make a table. They are all right, and the one that is stored last follows the edits.
        IdTable ids = table ??= new IdTable(document);
        ids.Use();
        return ids.Find(id);
    }

    public void OnChange(in Change change, ChangeChannel channel)
    {
        if (table is null || change.Kind is ChangeKind.Cloned or ChangeKind.Imported)
        {
            return;
        }

        bool changesRules = change.Node is DocumentTypeImpl || change is { Kind: ChangeKind.IdsChanged, Node: DocumentImpl };
        if (changesRules || !table.HasCredit)
        {
            table = null;
            return;
        }

        table.Follow(change);
    }
}

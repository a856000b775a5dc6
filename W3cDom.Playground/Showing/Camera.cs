using W3cDom.Cli;

namespace W3cDom.Playground;

/// <summary>Takes a picture of all the trees that the variables lead to, and compares it with the one before.</summary>
internal sealed class Camera
{
    private const int MaxRows = 300;
    private const int MaxTrees = 12;
    private const int Width = 60;

    private readonly Dictionary<INode, int> ids = new(ReferenceEqualityComparer.Instance);
    private readonly List<INode> documents = [];
    private Dictionary<INode, Row>? before;

    public Step Take(int line, int printed, (string Name, object? Value)[] variables)
    {
        Description[] described = [.. variables.Select(variable => Description.Of(variable.Value))];
        IEnumerable<INode> pointedTo = described.SelectMany(value => value.Nodes).Select(pointer => pointer.Node);

        // A node that has just been removed is shown once more, even if no variable holds it.
        IEnumerable<INode> removed = before?.Where(seen => seen.Value.Holder != 0 && HolderOf(seen.Key) is null).Select(seen => seen.Key)
            ?? [];
        INode[] tops = [.. pointedTo.Concat(removed).SelectMany(TopsOf).Distinct().OrderBy(top => top is not IDocument).ThenBy(IdOf).Take(MaxTrees)];

        Dictionary<INode, Row> now = new(ReferenceEqualityComparer.Instance);
        Tree[] trees = [.. tops.Select(top => TreeOf(top, now))];
        Change[] changes = before is null ? [] : Changes.Between([.. before.Values], [.. now.Values]);
        before = now;
        return new Step(
            line, printed, trees, [.. variables.Zip(described, (variable, value) => VariableOf(variable.Name, value))], changes);
    }

    private static INode? HolderOf(INode node) => node switch
    {
        IAttr attribute => attribute.OwnerElement,
        IEntity or INotation => node.OwnerDocument?.Doctype,
        _ => node.ParentNode,
    };

    private static IEnumerable<INode> TopsOf(INode node)
    {
        while (HolderOf(node) is { } holder)
        {
            node = holder;
        }

        return node.OwnerDocument is { } owner ? [owner, node] : [node];
    }

    private static string[][] PropertiesOf(INode node)
    {
        static string Text(string? text) => text is null ? "null" : SafeText.Shorten(text, 2 * Width, SafeText.Quote);
        return
        [
            ["NodeType", $"{node.NodeType} ({(int)node.NodeType})"],
            ["NodeName", Text(node.NodeName)],
            ["NodeValue", Text(node.NodeValue)],
            ["NamespaceURI", Text(node.NamespaceURI)],
            ["Prefix", Text(node.Prefix)],
            ["LocalName", Text(node.LocalName)],
            ["ChildNodes.Length", $"{node.ChildNodes.Length}"],
            ["Attributes", node.Attributes is { } map ? $"{map.Length} in a map" : "null"],
        ];
    }

    private int IdOf(INode node) => ids.TryGetValue(node, out int id) ? id : ids[node] = ids.Count + 1;

    private string NameOf(INode document)
    {
        if (!documents.Contains(document))
        {
            documents.Add(document);
        }

        return $"Document {documents.IndexOf(document) + 1}";
    }

    private Tree TreeOf(INode top, Dictionary<INode, Row> shown)
    {
        OutlineRow[] lines = [.. new Outline(top, depth: int.MaxValue, limit: MaxRows + 1).Rows];
        Row[] rows = [.. lines.Take(MaxRows).Select(line => shown[line.Node] = RowOf(line))];
        string title = top is IDocument ? NameOf(top) : top.OwnerDocument is { } owner ? $"Detached, owned by {NameOf(owner)}" : "In no document";
        return new Tree(title, rows, lines.Length > MaxRows);
    }

    private Row RowOf(OutlineRow line)
    {
        INode node = line.Node;
        var label = new NodeLabel(line, Width);
        int holder = line.Link != Link.None && HolderOf(node) is { } above ? IdOf(above) : 0;
        string[] notes = [.. label.Notes.Select(note => note.Word)];
        string ink = Ink.Of(node).Name;
        return new Row(
            IdOf(node),
            holder,
            line.Link == Link.Member,
            ink,
            label.Type,
            label.Name,
            label.Namespace,
            label.Value,
            notes,
            PropertiesOf(node));
    }

    private Variable VariableOf(string name, Description value)
    {
        Pointer PointerTo((INode Node, string Role) target) =>
            new(IdOf(target.Node), target.Role, RowOf(new OutlineRow(target.Node, Link.None, IsLast: true, [])).Label);
        return new Variable(name, value.Kind, value.Text, [.. value.Nodes.Select(PointerTo)]);
    }
}

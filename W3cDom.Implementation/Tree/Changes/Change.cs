using W3cDom.Syntax;

namespace W3cDom.Tree;

/// <summary>One change to a tree, as a <see cref="ChangeChannel"/> hands it to listeners.</summary>
internal readonly record struct Change(ChangeKind Kind, NodeImpl Node)
{
    /// <summary>The second node that the kind speaks of: a parent or owner, the other text, a copy, or the new document.</summary>
    public NodeImpl? Other { get; private init; }

    /// <summary>Where in a text the change is.</summary>
    public int Offset { get; private init; }

    /// <summary>The characters that stood at <see cref="Offset"/> and are gone.</summary>
    public string? OldText { get; private init; }

    /// <summary>How many characters have come in their place.</summary>
    public int NewLength { get; private init; }

    /// <summary>All of the data or value as it was. Ask while the change is being announced.</summary>
    public string OldValue => Node.NodeValue!.Remove(Offset, NewLength).Insert(Offset, OldText!);

    public NodeName? OldName { get; private init; }

    public static Change Added(NodeImpl node, NodeImpl container) => new(ChangeKind.Added, node) { Other = container };

    public static Change RemovalAhead(NodeImpl child, NodeImpl parent) => new(ChangeKind.RemovalAhead, child) { Other = parent };

    public static Change HalfReplaced(NodeImpl child) => new(ChangeKind.HalfReplaced, child);

    public static Change Removing(NodeImpl node, NodeImpl container) => new(ChangeKind.Removing, node) { Other = container };

    public static Change Removed(NodeImpl node, NodeImpl container) => new(ChangeKind.Removed, node) { Other = container };

    public static Change ValueChanged(NodeImpl node, int offset, string oldText, int newLength) =>
        new(ChangeKind.ValueChanged, node) { Offset = offset, OldText = oldText, NewLength = newLength };

    public static Change Renamed(NamedNodeImpl node, NodeName oldName) => new(ChangeKind.Renamed, node) { OldName = oldName };

    /// <param name="offset">Where in <paramref name="text"/> the tail begins.</param>
    public static Change TextSplit(TextImpl text, int offset, TextImpl tail) =>
        new(ChangeKind.TextSplit, text) { Offset = offset, Other = tail };

    /// <param name="offset">Where in <paramref name="earlier"/> the data of <paramref name="text"/> begins.</param>
    public static Change TextJoined(TextImpl text, int offset, TextImpl earlier) =>
        new(ChangeKind.TextJoined, text) { Offset = offset, Other = earlier };

    public static Change IdsChanged(NodeImpl attributeOrDocument) => new(ChangeKind.IdsChanged, attributeOrDocument);

    public static Change Adopted(NodeImpl root, DocumentImpl to) => new(ChangeKind.Adopted, root) { Other = to };

    public static Change Cloned(NodeImpl original, NodeImpl copy) => new(ChangeKind.Cloned, original) { Other = copy };

    public static Change Imported(NodeImpl original, NodeImpl copy) => new(ChangeKind.Imported, original) { Other = copy };

    public static Change Normalized(NodeImpl root) => new(ChangeKind.Normalized, root);
}

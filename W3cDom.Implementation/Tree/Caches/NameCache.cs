using W3cDom.Syntax;

namespace W3cDom.Tree;

/// <summary>The names that were last passed to a document, so that each is checked once and its nodes share one object.</summary>
internal sealed class NameCache
{
    private const int Size = 128;

    private readonly NodeName?[] recent = new NodeName?[Size];

    public NodeName Level1(NodeImpl at, string name)
    {
        ref NodeName? slot = ref SlotOf(name);
        return slot is { LocalName: null } known && known.Text == name ? known : slot = new NodeName(NameRules.RequireName(at, name));
    }

    public NodeName Level2(NodeImpl at, string? namespaceURI, string qualifiedName)
    {
        ref NodeName? slot = ref SlotOf(qualifiedName);
        return slot is { LocalName: not null } known && known.Text == qualifiedName
            && known.NamespaceURI == NodeName.NoneIfEmpty(namespaceURI)
            ? known
            : slot = NameRules.RequireNamespacedName(at, namespaceURI, qualifiedName);
    }

    // A collision only costs a second check of the name, so a weak hash will do.
    private ref NodeName? SlotOf(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        int hash = name.Length == 0 ? 0 : (name.Length * 11) + (name[0] * 31) + (name[name.Length / 2] * 7) + name[^1];
        return ref recent[hash & (Size - 1)];
    }
}

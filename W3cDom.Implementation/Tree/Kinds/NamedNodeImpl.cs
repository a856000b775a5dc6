using W3cDom.Syntax;

namespace W3cDom.Tree;

/// <summary>What elements and attributes have in common: a name that can be in a namespace.</summary>
internal abstract class NamedNodeImpl(NodeType type, NodeImpl container, NodeFlags flags, object? content, NodeName name)
    : NodeImpl(type, container, flags, content)
{
    public sealed override string NodeName => QName.Text;

    public sealed override string? NamespaceURI => QName.NamespaceURI;

    public sealed override string? Prefix
    {
        get => QName.Prefix;
        set
        {
            RequireWritable();
            Rename(NameRules.RequirePrefix(this, QName, value));
        }
    }

    public sealed override string? LocalName => QName.LocalName;

    internal NodeName QName { get; private set; } = name;

    /// <summary>Changes the name without any check. An attribute is then no default any more.</summary>
    internal void Rename(NodeName newName)
    {
        NodeName oldName = QName;
        QName = newName;
        if (oldName.Text != newName.Text || oldName.LocalName != newName.LocalName || oldName.NamespaceURI != newName.NamespaceURI)
        {
            Set(NodeFlags.Defaulted, false);
            if (NodeType == NodeType.Element)
            {
                Document.CountEdit();
            }

            Changes?.Announce(Change.Renamed(this, oldName));
        }
    }
}

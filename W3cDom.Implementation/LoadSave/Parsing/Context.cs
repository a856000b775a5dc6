using W3cDom.Syntax;
using W3cDom.Tree;

namespace W3cDom.LoadSave;

/// <summary>The place in a tree where <see cref="ILSParser.ParseWithContext"/> puts its nodes.</summary>
internal sealed class Context
{
    private readonly NodeImpl node;
    private readonly ActionType action;

    public Context(NodeImpl node, ActionType action)
    {
        (this.node, this.action) = (node, action);
        Parent = action switch
        {
            ActionType.AppendAsChildren or ActionType.ReplaceChildren => node,
            ActionType.InsertBefore or ActionType.InsertAfter or ActionType.Replace => node.Parent
                ?? throw node.Error(DOMExceptionCode.HierarchyRequest, $"{node.Describe()} has no parent to take the content."),
            _ => throw node.Error(DOMExceptionCode.NotSupported, $"{action} is not an action. Use a member of ActionType."),
        };
        Parent.RequireWritable();
        if (Parent is not (ElementImpl or DocumentFragmentImpl or DocumentImpl))
        {
            const string Rule = "Only an element, a fragment or a document can.";
            throw node.Error(DOMExceptionCode.HierarchyRequest, $"{Parent.Describe()} cannot take parsed content. {Rule}");
        }
    }

    public NodeImpl Parent { get; }

    /// <summary>Whether the input is a whole document, which takes the place of all that is in this one.</summary>
    public bool IsWholeDocument => action == ActionType.ReplaceChildren && Parent is DocumentImpl;

    /// <summary>Puts in the children of a fragment, and returns the first.</summary>
    public NodeImpl? Insert(DocumentFragmentImpl content)
    {
        foreach (NodeImpl child in Parent is DocumentImpl ? content.ChildrenNow() : [])
        {
            if (child is PlainTextImpl text && XmlChars.IsWhitespace(text.Data))
            {
                content.Unlink(child);
            }
        }

        NodeImpl? first = content.First;
        switch (action)
        {
            case ActionType.ReplaceChildren:
                ReplaceChildren(content);
                break;
            case ActionType.Replace:
                Parent.ReplaceChild(content, node);
                break;
            case ActionType.InsertBefore:
                Parent.InsertBefore(content, node);
                break;
            case ActionType.InsertAfter:
                Parent.InsertBefore(content, node.Next);
                break;
            default:
                Parent.AppendChild(content);
                break;
        }

        return first;
    }

    /// <summary>Puts in the copied children of another document, with what that one knows of its source.</summary>
    public NodeImpl? ReplaceDocument(DocumentFragmentImpl content, DocumentImpl source)
    {
        DocumentImpl document = Parent.Document;
        document.Declaration = source.Declaration;
        document.Uri = source.Uri;
        document.InputEncoding = source.InputEncoding;
        document.IsNamespaceAware = source.IsNamespaceAware;
        document.ExpandsReferences = source.ExpandsReferences;
        document.Diagnostics = source.Diagnostics;
        return Insert(content);
    }

    // What was parsed fits there, so no check is needed. A doctype would not pass that for a fragment.
    private void ReplaceChildren(DocumentFragmentImpl content)
    {
        Parent.WarnOfEmptying();
        using ChangeChannel.Hold hold = Parent.HoldProgram();
        Parent.UnlinkChildren();
        while (content.First is { } child)
        {
            content.Unlink(child);
            Parent.Link(child, null);
        }
    }
}

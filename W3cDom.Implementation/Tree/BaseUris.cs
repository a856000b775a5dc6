using W3cDom.Syntax;

namespace W3cDom.Tree;

/// <summary>XML Base: the URI of the document or external entity, resolved through each <c>xml:base</c> down to a node.</summary>
internal static class BaseUris
{
    public static string? Of(NodeImpl node)
    {
        var steps = new Stack<string>();
        string? start = null;
        for (NodeImpl? above = node; above is not null && start is null; above = above.ParentOrOwner)
        {
            if ((above as ElementImpl)?.FindAttributeValue("xml:base") is { } step)
            {
                steps.Push(step);
            }
            else if (above != node && above.NodeType is NodeType.EntityReference or NodeType.Entity)
            {
                start = node.Document.Declarations?.FindEntity(above.NodeName)?.Text?.Start.SystemId;
            }
        }

        return steps.Aggregate(start ?? node.Document.Uri, UriReference.Resolve);
    }
}

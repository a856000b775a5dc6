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

            start = above == node && above is (EntityReferenceImpl or EntityImpl) ? null : EntityUriOf(above);
        }

        return steps.Aggregate(start ?? node.Document.Uri, UriReference.Resolve);
    }

    /// <summary>The URI of the external entity that begins between a node and the element around it; null if none does.</summary>
    public static string? OfEntityAround(NodeImpl node)
    {
        string? uri = EntityUriOf(node);
        for (NodeImpl? above = node.Parent; uri is null && above is (EntityReferenceImpl or EntityImpl); above = above.Parent)
        {
            uri = EntityUriOf(above);
        }

        return uri;
    }

    /// <summary>Records that a node is one of the outermost of an external entity, where no reference is kept to tell of it.</summary>
    public static void SetEntityUri(NodeImpl node, string uri) => (node.Document.EntityUris ??= []).AddOrUpdate(node, uri);

    public static void CopyEntityUri(NodeImpl original, NodeImpl copy)
    {
        if (RecordedUriOf(original) is { } uri)
        {
            SetEntityUri(copy, uri);
        }
    }

    private static string? EntityUriOf(NodeImpl node) => node is EntityReferenceImpl or EntityImpl
        ? node.Document.Declarations?.FindEntity(node.NodeName)?.Text?.Start.SystemId
        : RecordedUriOf(node);

    private static string? RecordedUriOf(NodeImpl node) =>
        node.Document.EntityUris is { } uris && uris.TryGetValue(node, out string? uri) ? uri : null;
}

using W3cDom.Tree;

namespace W3cDom;

/// <summary>Facts about a node that the DOM has no member for: the <c>xml:</c> attributes in force, and where it was parsed.</summary>
public static class NodeExtensions
{
    extension(INode node)
    {
        /// <summary>Whether changing the node would raise NO_MODIFICATION_ALLOWED_ERR.</summary>
        public bool IsReadOnly => Own.Node(node).IsReadOnly;

        /// <summary>The language by the nearest <c>xml:lang</c>; null if there is none, and "" if that one is empty.</summary>
        public string? XmlLang => Inherited(node, "xml:lang").FirstOrDefault();

        /// <summary>"default" or "preserve", by the nearest <c>xml:space</c> that has one of those values; null if there is none.</summary>
        public string? XmlSpace => Inherited(node, "xml:space").FirstOrDefault(value => value is "default" or "preserve");

        /// <summary>
        /// The base URI: the document's own, or that of the external entity whose reference the node is in, resolved through
        /// each <c>xml:base</c> on the way down. It is relative if they all are, and null if there are none.
        /// </summary>
        public string? XmlBase => BaseUris.Of(Own.Node(node));

        /// <summary>The line and column where the node starts, if it was parsed with <see cref="ParseOptions.KeepPositions"/>.</summary>
        public (int Line, int Column)? SourcePosition => Own.Node(node).Position;
    }

    private static IEnumerable<string> Inherited(INode node, string attribute)
    {
        for (NodeImpl? above = Own.Node(node); above is not null; above = above.ParentOrOwner)
        {
            if ((above as ElementImpl)?.FindAttributeValue(attribute) is { } value)
            {
                yield return value;
            }
        }
    }
}

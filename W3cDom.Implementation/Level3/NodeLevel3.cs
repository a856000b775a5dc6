using System.Runtime.CompilerServices;
using W3cDom.Features;
using W3cDom.Syntax;
using W3cDom.Tree;

namespace W3cDom.Level3;

/// <summary>What DOM Level 3 Core adds to <see cref="INode"/>.</summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-3-Core/core.html#ID-1950641247"/>
public static class NodeLevel3
{
    extension(INode node)
    {
        /// <summary>
        /// The absolute base URI of a document, element, processing instruction, entity reference, entity or notation.
        /// Null for other nodes, and where no absolute URI is known.
        /// </summary>
        public string? BaseURI => BaseOf(Own.Node(node)) is { } uri && UriReference.IsAbsolute(uri) ? uri : null;

        /// <summary>
        /// All text below the node, without comments, processing instructions and element content whitespace; for a node that
        /// has a value, that value; null for a document, doctype or notation. Setting it replaces the children with one text
        /// node, or with none for "" and null.
        /// </summary>
        /// <exception cref="DOMException">NO_MODIFICATION_ALLOWED_ERR: it is set on a read-only node.</exception>
        public string? TextContent
        {
            get => node is ElementImpl element ? TextGathering.Under(element, withElementContentWhitespace: false) : TextOf(Own.Node(node));
            set => SetTextContent(Own.Node(node), value);
        }

        /// <summary>Where <paramref name="other"/> lies, seen from this node.</summary>
        /// <exception cref="DOMException">NOT_SUPPORTED_ERR: one of them belongs to another implementation.</exception>
        public DocumentPosition CompareDocumentPosition(INode other) => DocumentOrder.Compare(Own.Node(node), Own.Node(other));

        /// <summary>Whether both are one node, which <c>==</c> tells too.</summary>
        public bool IsSameNode(INode? other) => node == other;

        /// <summary>
        /// The closest prefix that is bound to the namespace here; null if there is none. The default namespace does not count.
        /// </summary>
        public string? LookupPrefix(string? namespaceURI) =>
            string.IsNullOrEmpty(namespaceURI) ? null : NamespaceLookup.PrefixOf(Own.Node(node), namespaceURI);

        /// <summary>Whether an element without a prefix is in that namespace here.</summary>
        public bool IsDefaultNamespace(string? namespaceURI) => NamespaceLookup.IsDefault(Own.Node(node), namespaceURI);

        /// <summary>The namespace of a prefix here, or for null the default namespace. Null if there is none, and so for "".</summary>
        public string? LookupNamespaceURI(string? prefix) =>
            prefix is "" ? null : NamespaceLookup.NamespaceOf(Own.Node(node), prefix ?? string.Empty);

        /// <summary>
        /// Whether both have the same type, names and value, equal attributes in any order, and equal children in the same order.
        /// </summary>
        public bool IsEqualNode(INode? arg)
        {
            ArgumentNullException.ThrowIfNull(node);
            return NodeEquality.AreEqual(node, arg);
        }

        /// <summary>The object that has a feature's members, which for most is the node itself; null if there is no such feature.</summary>
        /// <remarks>A module's own object, as for "LS", needs a version or a leading "+". Without either, the answer is the node.</remarks>
        public object? GetFeature(string feature, string? version) =>
            Own.Node(node).IsSupported(feature, version) ? FeatureTable.FaceOf(node, feature, version) : null;

        /// <summary>Attaches an object to the node under a key, or with null removes it. Copies of the node do not get it.</summary>
        /// <remarks>The handler is told when the node is cloned, imported, renamed or adopted.</remarks>
        /// <returns>The object that the key had before, or null.</returns>
        [OverloadResolutionPriority(1)]
        public object? SetUserData(string key, object? data, IUserDataHandler? handler = null) =>
            UserData.Set(Own.Node(node), key, data, handler is null ? null : handler.Handle);

        /// <summary>Attaches an object to the node under a key, with a lambda as its handler.</summary>
        /// <returns>The object that the key had before, or null.</returns>
        public object? SetUserData(string key, object? data, UserDataCallback? handler) => UserData.Set(Own.Node(node), key, data, handler);

        /// <summary>The object that is attached to the node under a key, or null.</summary>
        public object? GetUserData(string key) => UserData.Get(Own.Node(node), key);
    }

    private static bool HoldsContent(NodeImpl node) => ChildTypes.Allows(node.NodeType, NodeType.CDATASection);

    private static string? TextOf(NodeImpl node) =>
        HoldsContent(node) ? TextGathering.Under(node, withElementContentWhitespace: false) : node.NodeValue;

    private static void SetTextContent(NodeImpl node, string? text)
    {
        if (!HoldsContent(node))
        {
            node.NodeValue = text;
            return;
        }

        node.RequireWritable();
        node.WarnOfEmptying();

        using ChangeChannel.Hold hold = node.HoldProgram();
        node.UnlinkChildren();
        if (!string.IsNullOrEmpty(text))
        {
            node.AppendChild(node.Document.CreateTextNode(text));
        }
    }

    private static string? BaseOf(NodeImpl node) => node switch
    {
        DocumentImpl or ElementImpl or ProcessingInstructionImpl or EntityReferenceImpl => BaseUris.Of(node),
        EntityImpl entity => entity.Declaration.BaseUri,
        NotationImpl notation => notation.Declaration.BaseUri,
        _ => null,
    };
}

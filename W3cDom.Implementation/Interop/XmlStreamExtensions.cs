using System.Xml;
using W3cDom.Tree;

namespace W3cDom.Interop;

/// <summary>Joins the tree to all that takes or gives an <see cref="XmlReader"/> or an <see cref="XmlWriter"/>.</summary>
public static class XmlStreamExtensions
{
    extension(INode node)
    {
        /// <summary>
        /// A reader of this node and its content; for a document or a fragment, of its children. Entity references are expanded,
        /// and the namespace declarations that the tree lacks are added. The tree must not be changed while it is read.
        /// </summary>
        public XmlReader CreateReader() => DtdCarryingReader.For(Own.Node(node));

        /// <summary>
        /// A writer that appends nodes to this document, element or fragment. All that was written is there once it is disposed.
        /// </summary>
        /// <exception cref="DOMException">
        /// HIERARCHY_REQUEST_ERR: the node is of another type. NO_MODIFICATION_ALLOWED_ERR: it is read-only.
        /// </exception>
        public XmlWriter CreateWriter() => new NodeWriter(Own.Node(node));
    }

    extension(IDocument document)
    {
        /// <summary>
        /// Reads the reader's current node, with its content, as a new node of this document that has no parent yet. The reader
        /// is left after it. Null if the reader is on an end tag or at its end.
        /// </summary>
        public INode? ReadNode(XmlReader reader)
        {
            ArgumentNullException.ThrowIfNull(reader);
            return new ReaderLoader(reader, Own.Document(document)).ReadNode();
        }
    }

    extension(DOMParser)
    {
        /// <summary>
        /// Makes a document of all that a reader has left, or of its current element if that is inside another. The reader is left open.
        /// </summary>
        /// <exception cref="XmlException">The reader finds a fault, or has no element.</exception>
        /// <exception cref="DOMException">
        /// HIERARCHY_REQUEST_ERR: it has several elements or text at the top. Use <c>ReadNode</c> for those.
        /// </exception>
        public static IDocument Load(XmlReader reader)
        {
            ArgumentNullException.ThrowIfNull(reader);
            return new ReaderLoader(reader, new DocumentImpl()).ReadDocument();
        }
    }
}

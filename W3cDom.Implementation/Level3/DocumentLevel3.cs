using W3cDom.Syntax;
using W3cDom.Tree;

namespace W3cDom.Level3;

/// <summary>What DOM Level 3 Core adds to <see cref="IDocument"/>.</summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-3-Core/core.html#i-Document"/>
public static class DocumentLevel3
{
    extension(IDocument document)
    {
        /// <summary>The encoding in which the document was read; null if it was not read from bytes.</summary>
        public string? InputEncoding => Own.Document(document).InputEncoding;

        /// <summary>The encoding that the XML declaration names, or null.</summary>
        public string? XmlEncoding => Own.Document(document).Declaration?.Encoding;

        /// <summary>Whether the XML declaration says <c>standalone="yes"</c>. Changing it gives the document a declaration.</summary>
        public bool XmlStandalone
        {
            get => Own.Document(document).Declaration?.Standalone == true;
            set
            {
                if (value != document.XmlStandalone)
                {
                    Own.Document(document).Declaration = (Own.Document(document).Declaration ?? new XmlDecl()) with { Standalone = value };
                }
            }
        }

        /// <summary>The version in the XML declaration, or "1.0" without one. Setting it gives the document a declaration.</summary>
        /// <exception cref="DOMException">NOT_SUPPORTED_ERR: it is set to other than "1.0" or "1.1".</exception>
        public string XmlVersion
        {
            get => Own.Document(document).Declaration?.Version ?? "1.0";
            set
            {
                DocumentImpl own = Own.Document(document);
                if (string.IsNullOrEmpty(value) || !own.IsSupported("XMLVersion", value))
                {
                    throw own.Error(
                        DOMExceptionCode.NotSupported, $"{Display.Quote(value)} is not a supported version of XML. Use \"1.0\" or \"1.1\".");
                }

                own.Declaration = (own.Declaration ?? new XmlDecl()) with { Version = value };
            }
        }

        /// <summary>True at first. False allows an implementation to skip its checks; this one makes them all the same.</summary>
        public bool StrictErrorChecking
        {
            get => NodeState.Existing(Own.Document(document))?.StrictErrorChecking ?? true;
            set => NodeState.Of(Own.Document(document)).StrictErrorChecking = value;
        }

        /// <summary>Where the document came from, which is where base URIs start; null if that is not known.</summary>
        public string? DocumentURI
        {
            get => Own.Document(document).Uri;
            set => Own.Document(document).Uri = value;
        }

        /// <summary>
        /// The parameters of <c>NormalizeDocument</c>. Only "normalize-characters" also affects <see cref="INode.Normalize"/>.
        /// </summary>
        public IDOMConfiguration DomConfig => ConfigurationOf(Own.Document(document));

        /// <summary>
        /// Puts the document into the form that saving and loading it would, as far as <c>DomConfig</c> asks for: joins text, declares
        /// namespaces, and checks it. What it finds goes to the parameter "error-handler" and to the document's logger, and is not thrown.
        /// </summary>
        public void NormalizeDocument()
        {
            DocumentImpl own = Own.Document(document);
            DocumentNormalizer.Normalize(own, ConfigurationOf(own));
        }

        /// <summary>
        /// Takes a node from its parent or element, and makes it and all below it belong to this document. Default attributes
        /// and the content of entity references become those of this document's DTD.
        /// </summary>
        /// <returns>
        /// The node; null if it belongs to another implementation, whose nodes only <see cref="IDocument.ImportNode"/> takes.
        /// </returns>
        /// <exception cref="DOMException">
        /// NOT_SUPPORTED_ERR: it is a document or doctype. NO_MODIFICATION_ALLOWED_ERR: it is read-only.
        /// </exception>
        public INode? AdoptNode(INode source)
        {
            ArgumentNullException.ThrowIfNull(source);
            if (source is not NodeImpl own)
            {
                return null;
            }

            Adopting.Adopt(Own.Document(document), own);
            return own;
        }

        /// <summary>
        /// Gives an element or attribute a new name and namespace, and returns it. An element gets the defaults of its new name.
        /// </summary>
        /// <exception cref="DOMException">
        /// WRONG_DOCUMENT_ERR: it belongs to another document. NOT_SUPPORTED_ERR: it is another type of node.
        /// INVALID_CHARACTER_ERR or NAMESPACE_ERR: as for <see cref="IDocument.CreateElementNS"/>. NO_MODIFICATION_ALLOWED_ERR: it is
        /// read-only.
        /// </exception>
        public INode RenameNode(INode n, string? namespaceURI, string qualifiedName) =>
            Renaming.Rename(Own.Document(document), n, namespaceURI, qualifiedName);
    }

    private static Configuration ConfigurationOf(DocumentImpl document) => NodeState.Of(document).ConfigurationOf(document);
}

using W3cDom.Loading;
using W3cDom.Saving;
using W3cDom.Tree;

namespace W3cDom;

/// <summary>A node as XML text, as a browser's <c>outerHTML</c> and <c>innerHTML</c> give it in an XML document.</summary>
public static class MarkupExtensions
{
    extension(INode node)
    {
        /// <summary>This node and its content as XML that stands on its own, with the declarations that it needs.</summary>
        /// <exception cref="XmlWriteException">A node has no form in XML that would be read back the same.</exception>
        public string OuterXml => DOMSerializer.ToXml(node);
    }

    extension(IElement element)
    {
        /// <summary>
        /// The XML between this element's tags. The namespaces in scope apply to it without being declared again, and so do
        /// the document's entities, attribute defaults and XML version. Setting it replaces the children, and opens nothing external.
        /// </summary>
        /// <exception cref="XmlParseException">
        /// The new text is not well-formed. The line and column are within it, and the element is unchanged.
        /// </exception>
        /// <exception cref="XmlWriteException">A node has no form in XML that would be read back the same.</exception>
        /// <exception cref="DOMException">NO_MODIFICATION_ALLOWED_ERR: it is set on a read-only element.</exception>
        public string InnerXml
        {
            get => ContentWriter.Write(Own.Element(element));
            set
            {
                ElementImpl own = Own.Element(element);
                own.RequireWritable();
                own.ReplaceChildren(ContentParser.Parse(own, value ?? string.Empty));
            }
        }
    }
}

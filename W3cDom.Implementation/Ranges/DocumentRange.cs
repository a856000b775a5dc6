using W3cDom.Tree;

namespace W3cDom.Ranges;

/// <summary>Makes ranges.</summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-2-Traversal-Range/ranges.html#Level-2-DocumentRange-idl"/>
public static class DocumentRange
{
    extension(IDocument document)
    {
        /// <summary>Makes a range that is collapsed at the start of the document.</summary>
        /// <exception cref="DOMException">NOT_SUPPORTED_ERR: the document belongs to another DOM implementation.</exception>
        public IRange CreateRange()
        {
            Place start = Place.StartOf(Own.Document(document));
            return new RangeImpl(start, start);
        }
    }
}

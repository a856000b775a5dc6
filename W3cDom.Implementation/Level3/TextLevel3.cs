using W3cDom.Tree;

namespace W3cDom.Level3;

/// <summary>What DOM Level 3 Core adds to <see cref="IText"/>.</summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-3-Core/core.html#ID-1312295772"/>
public static class TextLevel3
{
    extension(IText text)
    {
        /// <summary>Whether this is whitespace in an element that the DTD allows only elements in.</summary>
        public bool IsElementContentWhitespace => Own.As<TextImpl>(text).IsElementContentWhitespace;

        /// <summary>This node's data, with that of the text and CDATA nodes that adjoin it, through entity references too.</summary>
        public string WholeText => string.Concat(TextRuns.Around(Own.As<TextImpl>(text)).Select(piece => piece.Data));

        /// <summary>Replaces all the nodes of <c>WholeText</c> with one.</summary>
        /// <returns>This node; a new one of its type if it is in an entity reference; null if the content is empty.</returns>
        /// <exception cref="DOMException">
        /// NO_MODIFICATION_ALLOWED_ERR: some of the text is read-only, and not in a reference that holds only text and can be removed.
        /// </exception>
        public IText? ReplaceWholeText(string? content) => TextRuns.Replace(Own.As<TextImpl>(text), content ?? string.Empty);
    }
}

using W3cDom.Extensions;
using W3cDom.Tree;

namespace W3cDom;

/// <summary>
/// Edits children as a person would in a text editor, by the tree's own whitespace nodes. Blank lines, and comments at the ends of lines,
/// stay where they are. No whitespace is added in mixed content, nor to children that share one line. Under <c>xml:space="preserve"</c>
/// lines that are there are followed, but none are begun.
/// </summary>
public static class LayoutExtensions
{
    extension(INode node)
    {
        /// <summary>
        /// Adds a child on a line of its own after the last, indented like its siblings, and lays out its content to match.
        /// </summary>
        /// <returns>The child, which is taken from any line that it had.</returns>
        /// <exception cref="DOMException">As for <see cref="INode.InsertBefore"/>.</exception>
        public T AppendIndented<T>(T newChild)
            where T : INode => node.InsertIndentedBefore(newChild, null);

        /// <summary>Adds a child on a line of its own above that of another, or with null after the last.</summary>
        /// <returns>The child, which is taken from any line that it had.</returns>
        /// <exception cref="DOMException">As for <see cref="INode.InsertBefore"/>.</exception>
        public T InsertIndentedBefore<T>(T newChild, INode? refChild)
            where T : INode
        {
            LineEditing.Insert(Own.Node(node), newChild, refChild, isAfter: false);
            return newChild;
        }

        /// <summary>Adds a child on a line of its own below that of another.</summary>
        /// <returns>The child, which is taken from any line that it had.</returns>
        /// <exception cref="DOMException">As for <see cref="INode.InsertBefore"/>.</exception>
        public T InsertIndentedAfter<T>(T newChild, INode refChild)
            where T : INode
        {
            ArgumentNullException.ThrowIfNull(refChild);
            LineEditing.Insert(Own.Node(node), newChild, refChild, isAfter: true);
            return newChild;
        }

        /// <summary>Takes this node out of its parent, and with it its line if nothing else stands there.</summary>
        /// <exception cref="DOMException">NO_MODIFICATION_ALLOWED_ERR: the parent is read-only.</exception>
        public void RemoveWithLine() => LineEditing.Remove(Own.Node(node));
    }
}

using System.Text;

namespace W3cDom.Tree;

/// <summary><see cref="INode.Normalize"/>: no empty text nodes, and no two text nodes side by side.</summary>
internal static class Normalizing
{
    public static void Normalize(NodeImpl root)
    {
        NodeImpl? node = root;
        while (node is not null)
        {
            if (node is ElementImpl { HasMadeAttributes: true } element)
            {
                for (AttrImpl? attribute = element.FirstAttribute; attribute is not null; attribute = attribute.NextAttribute)
                {
                    JoinTexts(attribute);
                }
            }

            JoinTexts(node);

            // What the parser made is normal already, so untouched content stays untouched.
            node = node.HasMadeChildren ? node.First : node.FollowingSubtree(root);
        }
    }

    /// <summary>Normalizes the children of one node.</summary>
    public static void JoinTexts(NodeImpl parent)
    {
        NodeImpl? child = parent.HasMadeChildren && !parent.IsReadOnly ? parent.First : null;
        while (child is not null)
        {
            NodeImpl? next = child.Next;
            if (child is PlainTextImpl { Length: 0 })
            {
                parent.Unlink(child);
            }
            else if (child is PlainTextImpl text && next is PlainTextImpl)
            {
                var joined = new StringBuilder(text.Data);
                while ((next = text.Next) is PlainTextImpl more)
                {
                    joined.Append(more.Data);
                    parent.Unlink(more);
                }

                text.Store(joined.ToString());
            }

            child = next;
        }
    }
}

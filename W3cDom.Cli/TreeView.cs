using System.Text;

namespace W3cDom.Cli;

/// <summary>Draws a tree as text, one node a line.</summary>
internal static class TreeView
{
    private const string Branch = "├─ ";
    private const string LastBranch = "└─ ";
    private const string Trunk = "│  ";
    private const string Gap = "   ";

    public static void Write(IDocument document, TextWriter output)
    {
        output.WriteLine(NodeLabel.Of(document));
        var margin = new StringBuilder();
        INode? node = document.FirstChild;
        while (node is not null)
        {
            bool last = node.NextSibling is null;
            output.Write(margin);
            output.Write(last ? LastBranch : Branch);
            output.WriteLine(NodeLabel.Of(node));
            margin.Append(last ? Gap : Trunk);

            // These belong to the node without being its children, so they hang on no branch.
            foreach (INode member in Members(node))
            {
                output.Write(margin);
                output.Write(node.HasChildNodes() ? Trunk : Gap);
                output.WriteLine(NodeLabel.Of(member));
            }

            node = node.FirstChild ?? Leave(node, margin);
        }
    }

    private static IEnumerable<INode> Members(INode node) => node switch
    {
        IElement { Attributes: { } attributes } => attributes,
        IDocumentType doctype => doctype.Entities.Concat(doctype.Notations),
        _ => [],
    };

    /// <summary>Climbs to the next node in document order, and takes each level that it leaves off the margin.</summary>
    private static INode? Leave(INode node, StringBuilder margin)
    {
        for (INode left = node; left.ParentNode is { } parent; left = parent)
        {
            margin.Length -= Gap.Length;
            if (left.NextSibling is { } next)
            {
                return next;
            }
        }

        return null;
    }
}

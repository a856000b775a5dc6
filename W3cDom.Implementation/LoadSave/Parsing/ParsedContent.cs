using W3cDom.Loading;
using W3cDom.Tree;

namespace W3cDom.LoadSave;

/// <summary>The nodes that a text makes inside a node, with its namespaces and its document's DTD, and what the parser noticed.</summary>
internal sealed record ParsedContent(DocumentFragmentImpl Nodes, IReadOnlyList<XmlDiagnostic> Diagnostics)
{
    public static ParsedContent Of(string text, NodeImpl parent, ParseOptions options)
    {
        // Content can have no declaration, but files do. It is read as an instruction of the same length, so that places stay right.
        bool isDeclared = Decoding.IsDeclared(text, options);
        text = isDeclared ? string.Concat("<?___", text.AsSpan("<?xml".Length)) : text;

        DocumentFragmentImpl nodes = ContentParser.Parse(parent, text, options, out IReadOnlyList<XmlDiagnostic> diagnostics);
        if (isDeclared)
        {
            nodes.Unlink(nodes.First!);
        }

        return new ParsedContent(nodes, diagnostics);
    }
}

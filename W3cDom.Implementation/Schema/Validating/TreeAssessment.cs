using System.Xml.Schema;
using W3cDom.Level3;
using W3cDom.Syntax;
using W3cDom.Tree;

namespace W3cDom.Schema;

/// <summary>Shows the nodes of a tree to an <see cref="Assessment"/>. The line of a mark is an index into the marked nodes.</summary>
internal sealed class TreeAssessment : IAssessed
{
    private readonly List<SchemaError> errors = [];
    private readonly List<NodeImpl> marked = [];
    private readonly CompiledSchemas? schemas;
    private readonly TreeEdits? edits;
    private NodeImpl current;

    private TreeAssessment(NodeImpl root, SchemaSource source, TreeEdits? edits)
    {
        this.edits = edits;
        current = root;
        schemas = source.For(HintsUnder(root), (hint, message) => errors.Add(ErrorAt((NodeImpl?)hint?.Element ?? root, message)));
    }

    public (int Line, int Column) Mark
    {
        get
        {
            if (marked.Count == 0 || marked[^1] != current)
            {
                marked.Add(current);
            }

            return (marked.Count, 1);
        }
    }

    /// <summary>Validates a document or an element. The edits, if any, are made at the end, so no listener runs during the walk.</summary>
    public static List<SchemaError> Run(NodeImpl top, SchemaSource source, TreeEdits? edits)
    {
        if (((top as DocumentImpl)?.DocumentElement ?? (INode)top) is not ElementImpl root)
        {
            return [ErrorAt(top, "the document has no root element.")];
        }

        var tree = new TreeAssessment(root, source, edits);
        if (tree.schemas is { } schemas)
        {
            tree.Walk(root, new Assessment(schemas, tree));
            edits?.Apply(top, schemas, source);
        }

        return tree.errors;
    }

    public static IEnumerable<SchemaHint> HintsUnder(NodeImpl root) =>
        from attribute in Walks.NodesAndAttributes(root).OfType<AttrImpl>()
        let name = TreeNames.Of(attribute)
        where name.NamespaceURI == XmlSchema.InstanceNamespace && SchemaHint.AttributeNames.Contains(name.LocalName)
        from hint in SchemaHint.Of(name.LocalName, attribute.Value, root.Document.Uri, attribute.Owner)
        select hint;

    public string? ResolveNamespace(string prefix) => TreeNames.Resolve(current, prefix);

    public void Report(string message, (int Line, int Column) mark) =>
        errors.Add(ErrorAt(mark.Line > 0 ? marked[mark.Line - 1] : current, message));

    private static SchemaError ErrorAt(NodeImpl node, string message)
    {
        string? entity = null;
        for (NodeImpl? above = node; above is not null && entity is null && node.Position is not null; above = above.ParentOrOwner)
        {
            entity = BaseUris.OfEntityAround(above);
        }

        (int line, int column) = node.Position ?? default;
        return new SchemaError(message, node, line, column, entity);
    }

    private void Walk(ElementImpl root, Assessment assessment)
    {
        ShowStartTag(root, assessment);
        foreach ((NodeImpl node, bool isEnd) in Walks.StartsAndEnds(root))
        {
            switch (node)
            {
                case ElementImpl element when isEnd:
                    ShowEnd(element, assessment);
                    break;
                case ElementImpl element:
                    ShowStartTag(element, assessment);
                    break;
                case TextImpl text when !isEnd:
                    current = Expanded.Parent(text)!;
                    assessment.Text(text.Data);
                    break;
            }
        }

        ShowEnd(root, assessment);
        assessment.EndDocument();
    }

    private void ShowStartTag(ElementImpl element, Assessment assessment)
    {
        current = element;
        (string namespaceURI, string localName) = TreeNames.Of(element);
        assessment.StartElement(namespaceURI, localName, TreeNames.Xsi(element, "type")?.Value, TreeNames.Xsi(element, "nil")?.Value);
        for (AttrImpl? attribute = element.FirstAttribute; attribute is not null; attribute = attribute.NextAttribute)
        {
            current = attribute;
            if (TreeEdits.IsSchemaDefault(attribute))
            {
                edits?.NoteOldDefault(attribute);
            }
            else if (XmlNamespaces.DeclaredPrefix(attribute.Name) is null)
            {
                (namespaceURI, localName) = TreeNames.Of(attribute);
                Outcome outcome = assessment.Attribute(namespaceURI, localName, attribute.Value);
                edits?.Note(attribute, outcome);
            }
        }

        current = element;
        foreach (XmlSchemaAttribute lacking in assessment.EndAttributes())
        {
            XmlSchemaType type = lacking.AttributeSchemaType!;
            edits?.NoteDefault(element, lacking.QualifiedName, type, assessment.Values.Canonical(type, schemas!.DefaultOf(lacking)!));
        }
    }

    private void ShowEnd(ElementImpl element, Assessment assessment)
    {
        current = element;
        Outcome outcome = assessment.EndElement(element.TagName);
        string? supplied = outcome.Default is { } value ? assessment.Values.Canonical(outcome.Type!, value) : null;
        edits?.Note(element, outcome with { Default = supplied });
    }
}

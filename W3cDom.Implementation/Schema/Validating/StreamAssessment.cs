using System.Xml.Schema;
using W3cDom.Syntax;

namespace W3cDom.Schema;

/// <summary>Shows the nodes of a pull reader to an <see cref="Assessment"/>. A mark is a line and a column.</summary>
internal sealed class StreamAssessment(XmlPullReader reader, SchemaSource source, Action<SchemaError> report) : IAssessed
{
    // A fault in an element's content is placed at its start tag, as in a tree.
    private readonly Stack<Place> startTags = [];
    private Assessment? assessment;
    private bool hasSeenRoot;

    // Null while the reader is on the attribute that is being shown, whose place is only counted if it is asked for.
    private Place? tag;

    public (int Line, int Column) Mark => (Here.ShortLine, Here.ShortColumn);

    private Place Here => tag ?? reader.Tokenizer.Locate(reader.CurrentAttribute);

    public string? ResolveNamespace(string prefix) => reader.ResolveNamespace(prefix);

    public void Report(string message, (int Line, int Column) mark) =>
        report(new SchemaError(message, null, mark.Line, mark.Column, mark == Mark ? Here.SystemId : null));

    public void ShowCurrentNode()
    {
        switch (reader.NodeType)
        {
            case PullNodeType.Element:
                ShowStartTag();
                break;
            case PullNodeType.EndElement:
                ShowEnd();
                break;
            case PullNodeType.Text or PullNodeType.CDATASection when assessment is not null:
                tag = startTags.Peek();
                assessment.Text(reader.Value);
                break;
        }
    }

    private void ShowStartTag()
    {
        startTags.Push(reader.Tokenizer.Locate(reader.Kind));
        tag = startTags.Peek();
        if (!hasSeenRoot)
        {
            hasSeenRoot = true;
            assessment = source.For(Hints(), (_, message) => Report(message, Mark)) is { } schemas ? new Assessment(schemas, this) : null;
        }

        assessment?.StartElement(reader.NamespaceURI ?? string.Empty, reader.LocalName ?? reader.Name, Xsi("type"), Xsi("nil"));
        tag = null;
        while (reader.MoveToNextAttribute())
        {
            if (reader.NamespaceURI != XmlNamespaces.Xmlns)
            {
                assessment?.Attribute(reader.NamespaceURI ?? string.Empty, reader.LocalName ?? reader.Name, reader.Value);
            }
        }

        reader.MoveToElement();
        tag = startTags.Peek();
        assessment?.EndAttributes();
        if (reader.IsEmptyElement)
        {
            ShowEnd();
        }
    }

    private void ShowEnd()
    {
        tag = startTags.Pop();
        assessment?.EndElement(reader.Name);
        if (startTags.Count == 0)
        {
            assessment?.EndDocument();
            assessment = null;
        }
    }

    private string? Xsi(string localName) => reader.GetAttributeNS(XmlSchema.InstanceNamespace, localName);

    private IEnumerable<SchemaHint> Hints() =>
        from name in SchemaHint.AttributeNames
        let value = Xsi(name)
        where value is not null
        from hint in SchemaHint.Of(name, value, reader.Tokenizer.Options.BaseUri, null)
        select hint;
}

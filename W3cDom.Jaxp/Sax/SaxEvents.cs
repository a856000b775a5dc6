namespace W3cDom.Jaxp;

/// <summary>
/// Turns the nodes of one pull reader into SAX events. The handlers are looked up for each event, as a program may swap them
/// in the middle of a parse.
/// </summary>
internal sealed class SaxEvents(SaxReader handlers, SaxCursor cursor)
{
    private readonly XmlPullReader reader = cursor.Reader;
    private readonly ParserSettings settings = handlers.Settings;
    private readonly SaxTags tags = new(cursor.Reader, handlers.Settings);
    private char[] buffer = new char[256];
    private DtdView? dtd;

    private ContentHandler? Content => handlers.ContentHandler;

    private LexicalHandler? Lexical => handlers.LexicalHandler;

    public void ReportAll()
    {
        Content?.SetDocumentLocator(cursor);
        Content?.StartDocument();
        while (cursor.Read())
        {
            ReportNode();
        }

        Content?.EndDocument();
    }

    private void ReportNode()
    {
        switch (reader.NodeType)
        {
            case PullNodeType.Element:
                ReportStartTag();
                break;
            case PullNodeType.EndElement:
                tags.End(handlers);
                break;
            case PullNodeType.Text:
                ReportText(isIgnorable: dtd is not null && reader.IsWhitespace && dtd.HasElementContent(tags.Innermost));
                break;
            case PullNodeType.CDATASection:
                Lexical?.StartCDATA();
                ReportText(isIgnorable: false);
                Lexical?.EndCDATA();
                break;
            case PullNodeType.Comment:
                int length = FillBuffer();
                Lexical?.Comment(buffer, 0, length);
                break;
            case PullNodeType.ProcessingInstruction:
                Content?.ProcessingInstruction(reader.Name, reader.Value);
                break;
            case PullNodeType.EntityReference:
                ReportReference();
                break;
            case PullNodeType.EndEntityReference:
                Lexical?.EndEntity(reader.Name);
                break;
            case PullNodeType.DocumentType:
                ReportDoctype();
                break;
        }
    }

    private void ReportStartTag()
    {
        tags.Start(handlers, dtd);
        if (reader.IsEmptyElement)
        {
            tags.End(handlers);
        }
    }

    private void ReportText(bool isIgnorable)
    {
        int length = FillBuffer();
        if (isIgnorable)
        {
            Content?.IgnorableWhitespace(buffer, 0, length);
        }
        else if (length > 0)
        {
            Content?.Characters(buffer, 0, length);
        }
    }

    private int FillBuffer()
    {
        ReadOnlySpan<char> value = reader.ValueSpan;
        if (buffer.Length < value.Length)
        {
            buffer = new char[value.Length];
        }

        value.CopyTo(buffer);
        return value.Length;
    }

    private void ReportReference()
    {
        string name = reader.Name;
        bool isSwitchedOff = !settings[Features.GeneralEntities] && dtd!.FindEntity(name)?.SystemId is not null;
        if (isSwitchedOff || !dtd!.HasText(name))
        {
            // A skipped entity is empty, so the next node is its end.
            Content?.SkippedEntity(name);
            cursor.Read();
        }
        else
        {
            Lexical?.StartEntity(name);
        }
    }

    private void ReportDoctype()
    {
        dtd = reader.Dtd!;
        Lexical?.StartDTD(reader.Name, reader.PublicId, reader.SystemId);
        foreach (DtdItem notation in dtd.Notations)
        {
            handlers.DTDHandler?.NotationDecl(notation.Name, notation.PublicId, SystemIdOf(notation));
        }

        foreach (DtdItem entity in dtd.Entities.Where(entity => entity.NotationName is not null))
        {
            handlers.DTDHandler?.UnparsedEntityDecl(entity.Name, entity.PublicId, SystemIdOf(entity)!, entity.NotationName!);
        }

        Lexical?.EndDTD();
    }

    private string? SystemIdOf(DtdItem item) =>
        item.SystemId is { } id && settings[Features.ResolveDtdUris] ? SystemIds.Expand(id, item.BaseUri) : item.SystemId;
}

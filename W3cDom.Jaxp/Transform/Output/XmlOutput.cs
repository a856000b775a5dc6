namespace W3cDom.Jaxp;

/// <summary>The xml output method: lays out what the library's writer produces as the JDK does.</summary>
internal sealed class XmlOutput : MarkupOutput
{
    private readonly XmlPieces pieces;

    // The start tag is written when it is known whether the element is empty.
    private ResultTag? unwritten;
    private bool hasRoot;

    public XmlOutput(TextWriter output, OutputSettings settings)
        : base(output, settings)
    {
        pieces = new XmlPieces(new MemoryStream(), settings.Encoding, settings.Version);
        if (settings.OmitsDeclaration)
        {
            return;
        }

        output.Write(new XmlDecl(settings.Version, settings.Encoding.Name, settings.Standalone).ToString());
        bool hasDoctype = (settings.DoctypeSystem ?? settings.DoctypePublic) is not null;
        if (settings.Indents && (settings.Standalone is not null || hasDoctype || settings.BreaksProlog))
        {
            output.Write(Environment.NewLine);
        }
    }

    protected override bool CountsText => !IsInCDataElement;

    private bool IsInCDataElement =>
        Parent is { Name: var name } && Settings.CDataElements.Contains((name.Uri ?? string.Empty, name.LocalName));

    public override void Doctype(string name, string? publicId, string? systemId)
    {
        if (Settings.DoctypeSystem is null)
        {
            Write(pieces.Doctype(name, publicId, systemId) + Environment.NewLine);
        }
    }

    public override void StartElement(ResultTag tag)
    {
        StartMarkup();
        if (!hasRoot && Settings.DoctypeSystem is not null)
        {
            Write(pieces.Doctype(tag.Name.Text, Settings.DoctypePublic, Settings.DoctypeSystem) + Environment.NewLine);
        }

        WriteStartTag();
        hasRoot = true;
        unwritten = tag;
        Push(tag);
    }

    public override void EndElement()
    {
        WriteWaitingText();
        if (unwritten is not null)
        {
            Output.Write(pieces.EmptyTag(unwritten));
            unwritten = null;
        }
        else
        {
            if (IndentsEndTag)
            {
                StartLine(Depth - 1);
            }

            Write(pieces.EndTag());
        }

        Pop();
    }

    public override void CData(string text)
    {
        if (IsInCDataElement)
        {
            Text(text);
        }
        else if (text.Length > 0)
        {
            WriteWaitingText(counts: false);
            if (IndentsText)
            {
                StartLine(Depth);
            }

            WriteStartTag();
            Write(pieces.CData(text));
            IsAfterText = true;
        }
    }

    public override void Comment(string text)
    {
        StartMarkup();
        WriteStartTag();
        WriteLeaf(pieces.Comment(text));
    }

    public override void End()
    {
        base.End();
        pieces.End();
    }

    protected override void WriteInstruction(string target, string data)
    {
        StartMarkup();
        WriteStartTag();
        WriteLeaf(pieces.Instruction(target, data));
    }

    protected override string Escape(string text)
    {
        WriteStartTag();
        return IsInCDataElement ? pieces.CData(text) : pieces.Text(text);
    }

    protected override void Write(string markup)
    {
        WriteStartTag();
        base.Write(markup);
    }

    private void StartMarkup()
    {
        StartChild();
        if (Indents && Depth > 0)
        {
            StartLine(Depth);
        }
    }

    private void WriteLeaf(string markup) => Write(Depth == 0 && Settings.BreaksProlog ? markup + Environment.NewLine : markup);

    private void WriteStartTag()
    {
        if (unwritten is not null)
        {
            Output.Write(pieces.StartTag(unwritten));
            unwritten = null;
        }
    }
}

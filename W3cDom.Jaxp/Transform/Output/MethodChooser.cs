namespace W3cDom.Jaxp;

/// <summary>Output with no method set. It waits for the first element, and is HTML if that is <c>html</c> in no namespace.</summary>
internal sealed class MethodChooser(TextWriter output, OutputSettings settings) : ResultSink
{
    private readonly List<Action<ResultSink>> waiting = [];
    private ResultSink? chosen;

    // The JDK loses a doctype that has no identifiers while it waits.
    public override void Doctype(string name, string? publicId, string? systemId)
    {
        if (systemId is not null)
        {
            Pass(sink => sink.Doctype(name, publicId, systemId));
        }
    }

    public override void StartElement(ResultTag tag)
    {
        bool isHtml = tag.Name.Uri?.Length == 0 && tag.Name.Text.Equals("html", StringComparison.OrdinalIgnoreCase);
        Choose(isHtml).StartElement(tag);
    }

    public override void EndElement() => Choose(isHtml: false).EndElement();

    public override void Text(string text)
    {
        if (chosen is null && string.IsNullOrWhiteSpace(text))
        {
            waiting.Add(sink => sink.Text(text));
        }
        else
        {
            Choose(isHtml: false).Text(text);
        }
    }

    public override void RawText(string text) => Pass(sink => sink.RawText(text));

    public override void CData(string text) => Choose(isHtml: false).CData(text);

    public override void Comment(string text) => Pass(sink => sink.Comment(text));

    public override void Instruction(string target, string data) => Pass(sink => sink.Instruction(target, data));

    public override void End() => Choose(isHtml: false).End();

    private void Pass(Action<ResultSink> step)
    {
        if (chosen is null)
        {
            waiting.Add(step);
        }
        else
        {
            step(chosen);
        }
    }

    private ResultSink Choose(bool isHtml)
    {
        if (chosen is null)
        {
            chosen = isHtml ? new HtmlOutput(output, settings with { Indent = settings.Indent ?? true }) : new XmlOutput(output, settings);
            waiting.ForEach(step => step(chosen));
        }

        return chosen;
    }
}

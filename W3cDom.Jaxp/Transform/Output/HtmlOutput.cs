namespace W3cDom.Jaxp;

/// <summary>The html output method. HTML is not XML, so the library's writer has no part in it.</summary>
internal sealed class HtmlOutput : MarkupOutput
{
    private readonly HtmlEscaper escaper;
    private bool isAfterBlock;
    private bool hasStartedLine;

    // A start tag is left open until something follows, for an element in a namespace is closed as in XML.
    private bool isInStartTag;

    public HtmlOutput(TextWriter output, OutputSettings settings)
        : base(output, settings)
    {
        escaper = new HtmlEscaper(settings.Encoding);
        string? identifiers = (settings.DoctypePublic, settings.DoctypeSystem) switch
        {
            (null, null) => null,
            (null, var system) => $"SYSTEM \"{system}\"",
            (var known, null) => $"PUBLIC \"{known}\"",
            var (known, system) => $"PUBLIC \"{known}\" \"{system}\"",
        };
        if (identifiers is not null)
        {
            output.Write(settings.Encoding.Require($"<!DOCTYPE html {identifiers}>{Environment.NewLine}"));
        }
    }

    protected override bool IndentsText => base.IndentsText && isAfterBlock && !IsInRawElement;

    private bool IsInRawElement => Parent is { } tag && !IsForeign(tag) && HtmlVocabulary.IsRaw(tag.Name.Text);

    public override void StartElement(ResultTag tag)
    {
        string name = tag.Name.Text;
        bool isBlock = IsForeign(tag) || HtmlVocabulary.IsBlock(name);
        StartChild();
        if (Indents && Depth > 0 && (isBlock || (isAfterBlock && !IsAfterText)))
        {
            StartLine(Depth);
        }

        Write($"<{Settings.Encoding.Require(name)}");
        foreach (ResultAttribute attribute in tag.Attributes)
        {
            Write($" {escaper.Attribute(name, attribute.Name.Text, attribute.Value)}");
        }

        isInStartTag = true;
        hasStartedLine |= isBlock;
        isAfterBlock = isBlock;
        Push(tag);
        if (!IsForeign(tag) && name.Equals("head", StringComparison.OrdinalIgnoreCase))
        {
            WriteContentType();
        }
    }

    public override void EndElement()
    {
        WriteWaitingText();
        ResultTag tag = Parent!;
        bool isBlock = IsForeign(tag) || HtmlVocabulary.IsBlock(tag.Name.Text);
        if (isInStartTag && IsForeign(tag))
        {
            isInStartTag = false;
            Write("/>");
        }
        else
        {
            if (!isInStartTag && IndentsEndTag && (isBlock || isAfterBlock))
            {
                StartLine(Depth - 1);
            }

            Write(!IsForeign(tag) && HtmlVocabulary.IsEmpty(tag.Name.Text) ? string.Empty : $"</{tag.Name.Text}>");
        }

        isAfterBlock = isBlock;
        Pop();
    }

    public override void Comment(string text) => WriteLeaf($"<!--{text.Replace("--", "- -", StringComparison.Ordinal)}-->");

    protected override void WriteInstruction(string target, string data) =>
        WriteLeaf(data.Length == 0 ? $"<?{target}>" : $"<?{target} {data}>");

    protected override string Escape(string text)
    {
        isAfterBlock = false;
        return IsInRawElement ? Settings.Encoding.Require(text) : escaper.Text(text);
    }

    protected override void Write(string markup)
    {
        base.Write(isInStartTag ? $">{markup}" : markup);
        isInStartTag = false;
    }

    protected override void StartLine(int depth)
    {
        hasStartedLine = true;
        base.StartLine(depth);
    }

    private static bool IsForeign(ResultTag tag) => !tag.IsLevel1 && tag.Name.Uri is { Length: > 0 };

    private void WriteLeaf(string markup)
    {
        bool wasAfterBlock = isAfterBlock;
        StartChild();
        isAfterBlock = wasAfterBlock;
        if (Indents && hasStartedLine)
        {
            StartLine(Depth);
        }
        else if (Indents)
        {
            // The JDK breaks no line for a first comment that only inline elements come before.
            Write(new string(' ', Depth * Settings.IndentAmount));
        }

        Write(Settings.Encoding.Require(markup));
        hasStartedLine = true;
    }

    private void WriteContentType()
    {
        if (Settings.OmitsMetaTag)
        {
            return;
        }

        if (Indents)
        {
            StartLine(Depth);
        }

        Write($"<META http-equiv=\"Content-Type\" content=\"text/html; charset={Settings.Encoding.Name}\">");
    }
}

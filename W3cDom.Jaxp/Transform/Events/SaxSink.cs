namespace W3cDom.Jaxp;

/// <summary>Reports a result to SAX handlers. As in the JDK, a declaration is both a prefix mapping and an attribute.</summary>
internal sealed class SaxSink : ResultSink
{
    private readonly Stack<ResultTag> open = new();
    private readonly ContentHandler content;
    private readonly LexicalHandler? lexical;

    public SaxSink(ContentHandler content, LexicalHandler? lexical)
    {
        (this.content, this.lexical) = (content, lexical);
        content.StartDocument();
    }

    public override void StartElement(ResultTag tag)
    {
        var attributes = new AttributesImpl();
        foreach (ResultAttribute attribute in tag.Attributes)
        {
            ResultName name = attribute.Name;
            attributes.AddAttribute(name.Uri ?? string.Empty, name.LocalName, name.Text, "CDATA", attribute.Value);
            if (attribute.Declares is { } prefix)
            {
                content.StartPrefixMapping(prefix, attribute.Value);
            }
        }

        open.Push(tag);
        content.StartElement(tag.Name.Uri ?? string.Empty, tag.Name.LocalName, tag.Name.Text, attributes);
    }

    public override void EndElement()
    {
        ResultTag tag = open.Pop();
        content.EndElement(tag.Name.Uri ?? string.Empty, tag.Name.LocalName, tag.Name.Text);
        foreach (string prefix in tag.Attributes.Select(attribute => attribute.Declares).OfType<string>().Reverse())
        {
            content.EndPrefixMapping(prefix);
        }
    }

    public override void Text(string text) => content.Characters(text.ToCharArray(), 0, text.Length);

    public override void RawText(string text)
    {
        Instruction(Result.PI_DISABLE_OUTPUT_ESCAPING, string.Empty);
        Text(text);
        Instruction(Result.PI_ENABLE_OUTPUT_ESCAPING, string.Empty);
    }

    public override void CData(string text)
    {
        lexical?.StartCDATA();
        Text(text);
        lexical?.EndCDATA();
    }

    public override void Comment(string text) => lexical?.Comment(text.ToCharArray(), 0, text.Length);

    public override void Instruction(string target, string data) => content.ProcessingInstruction(target, data);

    public override void End() => content.EndDocument();
}

namespace W3cDom.Jaxp;

/// <summary>A <see cref="Result"/> that is open for one transformation.</summary>
/// <param name="sink">What takes the nodes.</param>
/// <param name="finish">What is left to do when it has them all.</param>
/// <param name="methodIsOpen">Whether the first element chooses the output method.</param>
internal sealed class Destination(ResultSink sink, Action? finish = null, bool methodIsOpen = false)
{
    public ResultSink Sink => sink;

    public TagBuilder Tags { get; } = new(methodIsOpen);

    public static Destination Open(Result result, OutputSettings settings) => result switch
    {
        DOMResult tree => new Destination(new TreeSink(tree.Node ??= SourceLoader.NewDocument(), tree.NextSibling)),
        SAXResult { Handler: { } handler } sax => new Destination(new SaxSink(handler, sax.LexicalHandler ?? handler as LexicalHandler)),
        StreamResult { Writer: { } writer } => ToText(writer, settings, writer.Flush),
        StreamResult { OutputStream: { } stream } => ToBytes(stream, settings, stream.Flush),
        StreamResult { SystemId: { } systemId } => ToFile(AllowedFiles.LocalPath(AllowedFiles.Absolute(systemId)), settings),
        _ => throw new TransformerException($"The {result.GetType().Name} has no writer, stream, file or handler. Give it one."),
    };

    public void Complete()
    {
        sink.End();
        finish?.Invoke();
    }

    // The file is not touched until all has gone well.
    private static Destination ToFile(string path, OutputSettings settings)
    {
        var bytes = new MemoryStream();
        return ToBytes(bytes, settings, () => DOMSerializer.SaveBytes(bytes.GetBuffer().AsSpan(0, (int)bytes.Length), path));
    }

    private static Destination ToBytes(Stream stream, OutputSettings settings, Action finish)
    {
        var writer = new StreamWriter(stream, settings.Encoding.Encoding, leaveOpen: true);
        return ToText(writer, settings, writer.Dispose + finish);
    }

    private static Destination ToText(TextWriter writer, OutputSettings settings, Action finish)
    {
        ResultSink sink = settings.Method switch
        {
            "xml" => new XmlOutput(writer, settings),
            "html" => new HtmlOutput(writer, settings),
            "text" => new TextOutput(writer, settings.Encoding),
            _ => new MethodChooser(writer, settings),
        };
        return new Destination(sink, finish, methodIsOpen: sink is MethodChooser);
    }
}

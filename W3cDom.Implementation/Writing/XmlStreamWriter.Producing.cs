using W3cDom.Syntax;
using W3cDom.Writing;

namespace W3cDom;

// What the blocking and the async methods share. Each Put method fills the buffer and does no I/O.
public sealed partial class XmlStreamWriter
{
    internal bool CanDeclare => state == State.New && isDocument;

    internal Sink Sink => sink;

    /// <summary>Whether the doctype that was written lets a parser accept a reference to the entity of this name in content.</summary>
    internal Predicate<string>? CanReference { get; set; }

    /// <summary>What the members that write nodes and copy readers keep between calls. The writer itself knows nothing of DTDs.</summary>
    internal object? Attachment { get; set; }

    private bool CanEnd => state == State.Ready && (markup.HasRoot || !isDocument);

    /// <summary>Starts a call. If it does not reach <see cref="Leave"/>, the writer stays out of use.</summary>
    internal MarkupWriter Enter()
    {
        ObjectDisposedException.ThrowIf(state == State.Disposed, this);
        state = state is State.New or State.Ready ? State.Busy : throw new InvalidOperationException(state == State.Ended
            ? "The document has been ended, so nothing more can be written."
            : "An earlier call on this writer failed, or has not been awaited, so nothing more can be written.");
        return markup;
    }

    internal XmlStreamWriter Leave()
    {
        state = State.Ready;
        return this;
    }

    private (MarkupWriter Markup, Sink Sink) Open(XmlDecl? declaration)
    {
        var format = new OutputFormat(options, declaration, toBytes: characters is null);
        var writer = new MarkupWriter(format, isDocument, inLines: isDocument && format.Options.Canonical);
        return (writer, characters is null ? new StreamSink(stream!, writer.Output, format) : new TextSink(characters, writer));
    }

    private void Release()
    {
        markup.Dispose();
        sink.Dispose();
    }

    // Closing the open elements would pass off a part of the data as the whole.
    private void Abandon() => state = state == State.Ready ? State.Busy : state;

    internal XmlStreamWriter Drain()
    {
        if (markup.ShouldFlush)
        {
            Enter();
            sink.Drain();
            Leave();
        }

        return this;
    }

    internal MarkupWriter EnterStartTag(string attribute) => Enter().InStartTag
        ? markup
        : throw XmlWriteException.For(
            XmlWriteErrorCode.Misplaced,
            $"the attribute {Display.Quote(attribute)}",
            "no start tag is open. Write attributes straight after their element is started");

    internal MarkupWriter EnterProlog() => Enter().IsDocument
        ? markup
        : throw XmlWriteException.For(XmlWriteErrorCode.Misplaced, "the doctype", "a fragment cannot have one. Write a document");

    private XmlStreamWriter PutDoctype(string name, string? publicId, string? systemId)
    {
        EnterProlog().Doctype(CheckedNames.RequireName(name), publicId, systemId, internalSubset: null);
        CanReference = _ => systemId is not null && markup.MayRelyOnUnreadDeclarations;
        return Leave();
    }

    private XmlStreamWriter PutStart(string name)
    {
        Enter().StartElement(names.Get(name));
        return Leave();
    }

    private XmlStreamWriter PutStart(string? namespaceURI, string qualifiedName)
    {
        Enter().StartElement(names.Get(namespaceURI, qualifiedName));
        return Leave();
    }

    private XmlStreamWriter PutEnd() => PutEndAt(Depth);

    private XmlStreamWriter PutEndAt(int depth)
    {
        if (Enter().Depth != depth || depth == 0)
        {
            throw XmlWriteException.For(
                XmlWriteErrorCode.Misplaced,
                "an end tag",
                depth == 0 ? "no element is open" : "the content did not close exactly the elements that it opened");
        }

        markup.EndElement();
        return Leave();
    }

    private XmlStreamWriter PutElement(string name, ReadOnlySpan<char> text) =>
        (text.IsEmpty ? PutStart(name) : PutStart(name).PutText(text)).PutEnd();

    private XmlStreamWriter PutText(ReadOnlySpan<char> text)
    {
        Enter().Text(text);
        return Leave();
    }

    private XmlStreamWriter PutCData(ReadOnlySpan<char> text)
    {
        Enter().CData(text);
        return Leave();
    }

    private XmlStreamWriter PutComment(ReadOnlySpan<char> text)
    {
        Enter().Comment(text);
        return Leave();
    }

    private XmlStreamWriter PutInstruction(string target, ReadOnlySpan<char> data)
    {
        Enter().ProcessingInstruction(CheckedNames.RequireName(target), data);
        return Leave();
    }

    private XmlStreamWriter PutReference(string name)
    {
        Enter();
        if (References.Predefined(CheckedNames.RequireName(name)) < 0 && CanReference?.Invoke(name) != true)
        {
            throw MarkupWriter.UndeclaredEntity(name);
        }

        markup.EntityReference(name);
        return Leave();
    }

    private void PutEndOfDocument()
    {
        Enter();
        while (Depth > 0)
        {
            markup.EndElement();
        }

        markup.Finish();
    }
}

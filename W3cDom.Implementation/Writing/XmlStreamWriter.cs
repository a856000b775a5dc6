using System.Runtime.CompilerServices;
using W3cDom.Syntax;
using W3cDom.Writing;

namespace W3cDom;

/// <summary>
/// Writes XML of any size to a stream, one construct at a time. Each method returns the writer, so calls can be chained.
/// A call that would make the XML ill-formed throws <see cref="XmlWriteException"/>, and after that the writer takes no more.
/// </summary>
/// <remarks>Declarations that a namespace needs are added. The stream is never closed. One thread may use a writer at a time.</remarks>
public sealed partial class XmlStreamWriter : IDisposable, IAsyncDisposable
{
    private readonly CheckedNames names = new();
    private readonly Stream? stream;
    private readonly TextWriter? characters;
    private readonly SerializeOptions? options;
    private readonly bool isDocument;
    private MarkupWriter markup;
    private Sink sink;
    private State state;

    /// <summary>Starts a document: one root element, with a prolog and an epilog.</summary>
    /// <exception cref="XmlWriteException">The options ask for bytes that a parser could not read.</exception>
    public XmlStreamWriter(Stream stream, SerializeOptions? options = null)
        : this(stream, options, isDocument: true)
    {
    }

    /// <summary>
    /// Starts a document in characters. The encoding of a <see cref="StreamWriter"/> applies, unless the options name one.
    /// </summary>
    [OverloadResolutionPriority(-1)]
    public XmlStreamWriter(TextWriter writer, SerializeOptions? options = null)
        : this(writer, options, isDocument: true)
    {
    }

    private XmlStreamWriter(TextWriter writer, SerializeOptions? options, bool isDocument)
    {
        characters = writer;
        this.options = TextSink.OptionsFor(writer, options);
        this.isDocument = isDocument;
        (markup, sink) = Open(declaration: null);
    }

    private XmlStreamWriter(Stream stream, SerializeOptions? options, bool isDocument)
    {
        StreamSink.RequireWritable(stream);
        this.stream = stream;
        this.options = options;
        this.isDocument = isDocument;
        (markup, sink) = Open(declaration: null);
    }

    private enum State
    {
        New,
        Ready,

        // A call is under way, or ended with an exception and left its construct half written.
        Busy,
        Ended,
        Disposed,
    }

    /// <summary>How many elements are open.</summary>
    public int Depth => markup.Depth;

    /// <summary>Starts a fragment: any number of elements, with text between them.</summary>
    public static XmlStreamWriter ForFragment(Stream stream, SerializeOptions? options = null) => new(stream, options, isDocument: false);

    /// <inheritdoc cref="ForFragment(Stream, SerializeOptions?)"/>
    [OverloadResolutionPriority(-1)]
    public static XmlStreamWriter ForFragment(TextWriter writer, SerializeOptions? options = null) =>
        new(writer, options, isDocument: false);

    /// <summary>
    /// Writes the XML declaration, which must come first. It sets the version, and the encoding unless the options do.
    /// Without this call, a declaration is written only if the encoding needs one.
    /// </summary>
    /// <param name="declaration">Null for version 1.0 with the name of the encoding.</param>
    public XmlStreamWriter WriteDeclaration(XmlDecl? declaration = null)
    {
        bool isFirst = state == State.New;
        Enter();
        if (!isFirst)
        {
            throw XmlWriteException.For(XmlWriteErrorCode.Misplaced, "the XML declaration", "it must come before all else. Write it first");
        }

        (MarkupWriter, Sink) reopened = Open(declaration ?? new XmlDecl(Encoding: markup.Format.EncodingName));
        Release();
        (markup, sink) = reopened;
        return Leave();
    }

    /// <summary>Writes a doctype without an internal subset.</summary>
    public XmlStreamWriter WriteDoctype(string name, string? publicId = null, string? systemId = null) =>
        PutDoctype(name, publicId, systemId).Drain();

    /// <summary>Opens an element whose name is written as it stands: the declarations in force give it its namespace.</summary>
    public XmlStreamWriter WriteStartElement(string name) => PutStart(name).Drain();

    /// <summary>Opens an element in a namespace, or in none for null.</summary>
    public XmlStreamWriter WriteStartElementNS(string? namespaceURI, string qualifiedName) => PutStart(namespaceURI, qualifiedName).Drain();

    /// <summary>Adds an attribute, named as it stands, to the element just opened. It does no I/O.</summary>
    public XmlStreamWriter WriteAttribute(string name, ReadOnlySpan<char> value)
    {
        EnterStartTag(name).Attribute(names.Get(name), value);
        return Leave();
    }

    /// <summary>Adds an attribute in a namespace to the element just opened. It gets a prefix if it has none. It does no I/O.</summary>
    public XmlStreamWriter WriteAttributeNS(string? namespaceURI, string qualifiedName, ReadOnlySpan<char> value)
    {
        EnterStartTag(qualifiedName).Attribute(names.Get(namespaceURI, qualifiedName), value);
        return Leave();
    }

    /// <summary>Declares a prefix, or the default namespace for null or "", on the element just opened. It does no I/O.</summary>
    public XmlStreamWriter WriteNamespace(string? prefix, string? namespaceURI) =>
        WriteAttribute(XmlNamespaces.DeclarationName(prefix ?? string.Empty), namespaceURI);

    /// <summary>Closes the innermost open element.</summary>
    public XmlStreamWriter WriteEndElement() => PutEnd().Drain();

    /// <summary>Writes a whole element that holds only text, or nothing.</summary>
    public XmlStreamWriter WriteElement(string name, ReadOnlySpan<char> text = default) => PutElement(name, text).Drain();

    /// <summary>Writes a whole element; <paramref name="content"/> writes its attributes and children.</summary>
    public XmlStreamWriter WriteElement(string name, Action<XmlStreamWriter> content)
    {
        ArgumentNullException.ThrowIfNull(content);
        return WriteStartElement(name).Fill(content);
    }

    /// <summary>Writes a whole element in a namespace; <paramref name="content"/> writes its attributes and children.</summary>
    public XmlStreamWriter WriteElementNS(string? namespaceURI, string qualifiedName, Action<XmlStreamWriter> content)
    {
        ArgumentNullException.ThrowIfNull(content);
        return WriteStartElementNS(namespaceURI, qualifiedName).Fill(content);
    }

    /// <summary>Writes text, escaped. The rest of the open element is not indented; to spare all of it, start with "".</summary>
    public XmlStreamWriter WriteText(ReadOnlySpan<char> text) => PutText(text).Drain();

    /// <summary>Writes a CDATA section, split where one could not hold the text.</summary>
    public XmlStreamWriter WriteCData(ReadOnlySpan<char> text) => PutCData(text).Drain();

    /// <summary>Writes a comment.</summary>
    public XmlStreamWriter WriteComment(ReadOnlySpan<char> text) => PutComment(text).Drain();

    /// <summary>Writes a processing instruction.</summary>
    public XmlStreamWriter WriteProcessingInstruction(string target, ReadOnlySpan<char> data) => PutInstruction(target, data).Drain();

    /// <summary>
    /// Writes a reference to an entity that is predefined, that the doctype declares, or that its external part may declare.
    /// </summary>
    public XmlStreamWriter WriteEntityReference(string name) => PutReference(name).Drain();

    /// <summary>
    /// Closes the elements that are open, checks that a document has its root, and flushes. Nothing can be written after it.
    /// </summary>
    public void WriteEndDocument()
    {
        PutEndOfDocument();
        sink.Flush();
        state = State.Ended;
    }

    /// <summary>Sends all that has been written to the stream, and flushes that. It ends a start tag, so no attribute can follow.</summary>
    public void Flush()
    {
        if (state is not (State.New or State.Ended))
        {
            Enter().CloseStartTag();
            sink.Flush();
            Leave();
        }
    }

    /// <summary>
    /// Ends the document if a root has been started, and flushes. After an exception from the writer it writes nothing more.
    /// </summary>
    public void Dispose()
    {
        try
        {
            if (CanEnd)
            {
                WriteEndDocument();
            }
            else if (state == State.Ready)
            {
                Flush();
            }
        }
        finally
        {
            Release();
            state = State.Disposed;
        }
    }

    private XmlStreamWriter Fill(Action<XmlStreamWriter> content)
    {
        int depth = Depth;
        try
        {
            content(this);
        }
        catch
        {
            Abandon();
            throw;
        }

        return PutEndAt(depth).Drain();
    }
}

using W3cDom.Level3;

namespace W3cDom.Jaxp;

/// <summary>Reads any kind of <see cref="Source"/>.</summary>
internal static class SourceLoader
{
    /// <summary>Sends a source to the destination that <paramref name="open"/> gives, once the source's top node is known.</summary>
    public static void Feed(Source source, AllowedFiles access, Func<INode?, Destination> open)
    {
        if (source is SAXSource { XMLReader: { } reader } sax)
        {
            var handler = new ReaderFeeder(() => open(null));
            reader.ContentHandler = handler;
            TrySet(() => reader.SetProperty("http://xml.org/sax/properties/lexical-handler", handler));
            reader.Parse(sax.InputSource ?? new InputSource());
            return;
        }

        INode top = source is DOMSource tree ? tree.Node ?? NewDocument() : Parse(InputOf(source), access);
        Destination destination = open(top);
        new TreeFeeder(destination.Sink, destination.Tags, asParsed: source is not DOMSource).Feed(top);
        destination.Complete();
    }

    /// <summary>A source as a tree of its own, for the XSLT engine.</summary>
    public static INode Load(Source source, AllowedFiles access, bool isStylesheet = false)
    {
        if (source is not (DOMSource or SAXSource { XMLReader: not null }))
        {
            return Parse(InputOf(source), access, keepPositions: isStylesheet);
        }

        INode? given = (source as DOMSource)?.Node;
        IDocument document = NewDocument(source.SystemId ?? (given as IDocument)?.DocumentURI);
        INode root = given is null or IDocument or IElement ? document : document.CreateDocumentFragment();
        Feed(source, access, _ => new Destination(isStylesheet ? new TreeSink(root) : new XsltInputSink(root)));
        return root;
    }

    public static IDocument Parse(InputSource input, AllowedFiles access, bool keepPositions = false)
    {
        Uri? uri = input.SystemId is null ? null : AllowedFiles.Absolute(input.SystemId);
        var options = new ParseOptions
        {
            BaseUri = uri?.AbsoluteUri,
            Encoding = input.Encoding is not { } label ? null
                : XmlEncodings.Find(label) ?? throw new IOException($"The encoding '{label}' is not known."),
            ExpandEntityReferences = true,
            KeepPositions = keepPositions,
            Resolver = access.Dtd.Length > 0 ? new LocalEntities() : null,
        };
        IDocument document = input switch
        {
            { CharacterStream: { } text } => DOMParser.Load(text, options with { Encoding = null }),
            { ByteStream: { } bytes } => DOMParser.Load(bytes, options),
            _ => DOMParser.Load(AllowedFiles.LocalPath(uri ?? throw new IOException("The source has no stream, reader or URI.")), options),
        };
        RequireEntities(document);
        return document;
    }

    public static IDocument NewDocument(string? systemId = null)
    {
        IDocument document = DOMImplementation.CreateDocument(null, null, null);
        document.DocumentURI = systemId is null ? null : AllowedFiles.Absolute(systemId).AbsoluteUri;
        return document;
    }

    private static InputSource InputOf(Source source) => SAXSource.SourceToInputSource(source)
        ?? throw new TransformerException($"The {source.GetType().Name} has nothing to read. Give it a stream, a reader or a URI.");

    private static void RequireEntities(IDocument document)
    {
        if (document.Doctype is not null && document.Descendants().OfType<IEntityReference>().FirstOrDefault() is { } unread)
        {
            throw new IOException($"The entity '{unread.NodeName}' is external, and was not read. Set ACCESS_EXTERNAL_DTD to \"file\".");
        }
    }

    private static void TrySet(Action set)
    {
        try
        {
            set();
        }
        catch (SAXException fault) when (fault is SAXNotRecognizedException or SAXNotSupportedException)
        {
            // A reader need not report comments and CDATA sections.
        }
    }

    private sealed class ReaderFeeder(Func<Destination> open) : SaxFeeder
    {
        protected override Destination Open() => open();
    }

    private sealed class LocalEntities : IEntityResolver
    {
        public Stream Resolve(string? publicId, string systemId, string? baseUri)
        {
            Uri uri = baseUri is null ? AllowedFiles.Absolute(systemId) : new Uri(AllowedFiles.Absolute(baseUri), systemId);
            return File.OpenRead(AllowedFiles.LocalPath(uri));
        }
    }
}

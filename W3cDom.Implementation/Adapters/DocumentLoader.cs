using W3cDom.Reading;
using W3cDom.Syntax;
using W3cDom.Tree;

namespace W3cDom.Adapters;

/// <summary>One parse of a document: drives the tokenizer from its input, and makes the document from the rows.</summary>
internal sealed class DocumentLoader : IDisposable
{
    private readonly ParseOptions options;
    private readonly Tokenizer tokenizer;
    private readonly RowBuilder builder;

    public DocumentLoader(ParseOptions? options, InputKind kind)
    {
        this.options = options ?? ParseOptions.Default;
        tokenizer = new Tokenizer(this.options, kind);
        builder = new RowBuilder(tokenizer, this.options.KeepPositions);
    }

    /// <summary>Parses bytes. <paramref name="size"/> is what counts against the limit: for a string, its length.</summary>
    public DocumentImpl Load(ReadOnlySpan<byte> bytes, long size)
    {
        RequireSize(size);
        while (builder.Run())
        {
            tokenizer.Fill(ref bytes);
        }

        return MakeDocument();
    }

    public DocumentImpl Load(Stream stream)
    {
        RequireSize(KnownSize(stream));
        while (builder.Run())
        {
            tokenizer.Fill(stream);
            RequireSize(tokenizer.BytesRead);
        }

        return MakeDocument();
    }

    public async Task<DocumentImpl> LoadAsync(Stream stream, CancellationToken cancellationToken)
    {
        RequireSize(KnownSize(stream));
        tokenizer.IsAsync = true;
        while (builder.Run())
        {
            await tokenizer.FillAsync(stream, cancellationToken).ConfigureAwait(false);
            RequireSize(tokenizer.BytesRead);
        }

        return MakeDocument();
    }

    public void Dispose()
    {
        builder.Dispose();
        tokenizer.Dispose();
    }

    private static long KnownSize(Stream stream) => stream.CanSeek ? stream.Length - stream.Position : 0;

    private void RequireSize(long size)
    {
        if (size > options.MaxDocumentSize)
        {
            throw tokenizer.Error(
                $"the document is larger than {Display.Number(options.MaxDocumentSize)} bytes, the limit for loading one as a tree. "
                + $"Read it piece by piece with XmlPullReader, or raise {nameof(ParseOptions)}.{nameof(options.MaxDocumentSize)}.");
        }
    }

    private DocumentImpl MakeDocument()
    {
        RowStore rows = builder.Finish();
        var document = new DocumentImpl
        {
            Declaration = tokenizer.Head!.Declaration,
            InputEncoding = tokenizer.Head.EncodingName,
            Uri = options.BaseUri,
            IsNamespaceAware = options.NamespaceAware,
            Diagnostics = tokenizer.Reporter.Diagnostics,
            Positions = rows.Positions,
            Logger = options.Logger,
            Options = options.Processing,
        };
        document.TakeContent(rows);
        if (builder.Doctype is var (row, place))
        {
            NodeImpl? after = document.First;
            while (after!.RowIndex != row)
            {
                after = after.Next;
            }

            var doctype = new DocumentTypeImpl(document, tokenizer.Declarations!, new EntityContent(options, document.Declaration, tokenizer.BytesRead).Read);
            doctype.TakePosition(place);
            document.Link(doctype, after);
        }

        return document;
    }
}

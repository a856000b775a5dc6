using W3cDom.Reading;
using W3cDom.Tree;

namespace W3cDom.Loading;

/// <summary>One parse of a document: drives the tokenizer from its input into a <see cref="RowBuilder"/>.</summary>
internal sealed class DocumentLoader : IDisposable
{
    private readonly Tokenizer tokenizer;
    private readonly RowBuilder builder;

    public DocumentLoader(ParseOptions? options, InputKind kind)
    {
        tokenizer = new Tokenizer(options ?? ParseOptions.Default, kind);
        builder = new RowBuilder(tokenizer);
    }

    /// <summary>Parses bytes. <paramref name="size"/> is what counts against the limit: for a string, its length.</summary>
    public DocumentImpl Load(ReadOnlySpan<byte> bytes, long size)
    {
        builder.RequireSize(size);
        while (builder.Run())
        {
            tokenizer.Fill(ref bytes);
        }

        return builder.MakeDocument();
    }

    public DocumentImpl Load(Stream stream)
    {
        builder.RequireSize(KnownSize(stream));
        while (builder.Run())
        {
            tokenizer.Fill(stream);
            builder.RequireSize(tokenizer.Input.BytesRead);
        }

        return builder.MakeDocument();
    }

    public async Task<DocumentImpl> LoadAsync(Stream stream, CancellationToken cancellationToken)
    {
        builder.RequireSize(KnownSize(stream));
        tokenizer.IsAsync = true;
        while (builder.Run())
        {
            await tokenizer.FillAsync(stream, cancellationToken).ConfigureAwait(false);
            builder.RequireSize(tokenizer.Input.BytesRead);
        }

        return builder.MakeDocument();
    }

    public void Dispose()
    {
        builder.Dispose();
        tokenizer.Dispose();
    }

    private static long KnownSize(Stream stream) => stream.CanSeek ? stream.Length - stream.Position : 0;
}

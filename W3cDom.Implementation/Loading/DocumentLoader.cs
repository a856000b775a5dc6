using System.Runtime.InteropServices;
using System.Text;
using W3cDom.Reading;
using W3cDom.Tree;

namespace W3cDom.Loading;

/// <summary>One parse of a document: drives the tokenizer from its input into a <see cref="RowBuilder"/>.</summary>
internal sealed class DocumentLoader : IDisposable
{
    private readonly Tokenizer tokenizer;
    private readonly RowBuilder builder;
    private readonly SourceRecorder? recorder;

    public DocumentLoader(ParseOptions? options, InputKind kind)
    {
        tokenizer = new Tokenizer(options ?? ParseOptions.Default, kind);
        builder = new RowBuilder(tokenizer);
        recorder = tokenizer.Options.KeepFormatting ? new SourceRecorder(tokenizer, builder) : null;
    }

    private bool IsString => tokenizer.Input.Kind == InputKind.String;

    // Characters count as one each, whether they come from a string or from a reader.
    private long SizeSoFar => IsString ? tokenizer.Input.BytesRead / sizeof(char) : tokenizer.Input.BytesRead;

    public DocumentImpl Load(string xml)
    {
        builder.RequireSize(xml.Length);
        ReadAll(MemoryMarshal.AsBytes(xml.AsSpan()));
        return recorder?.MakeDocument(Encoding.UTF8.GetBytes(xml), wasString: true) ?? builder.MakeDocument();
    }

    public DocumentImpl Load(ReadOnlySpan<byte> bytes)
    {
        builder.RequireSize(bytes.Length);
        ReadAll(bytes);
        return recorder?.MakeDocument(RowWriter.ExactCopy(bytes), wasString: false) ?? builder.MakeDocument();
    }

    public DocumentImpl Load(Stream stream)
    {
        stream = Prepare(stream);
        while (Run())
        {
            tokenizer.Fill(stream);
            builder.RequireSize(SizeSoFar);
        }

        return MakeDocument(stream);
    }

    public async Task<DocumentImpl> LoadAsync(Stream stream, CancellationToken cancellationToken)
    {
        stream = Prepare(stream);
        tokenizer.IsAsync = true;
        while (Run())
        {
            await tokenizer.FillAsync(stream, cancellationToken).ConfigureAwait(false);
            builder.RequireSize(SizeSoFar);
        }

        return MakeDocument(stream);
    }

    public void Dispose()
    {
        builder.Dispose();
        tokenizer.Dispose();
    }

    private bool Run() => recorder?.Run() ?? builder.Run();

    private void ReadAll(ReadOnlySpan<byte> bytes)
    {
        while (Run())
        {
            tokenizer.Fill(ref bytes);
        }
    }

    private Stream Prepare(Stream stream)
    {
        long knownSize = stream.CanSeek ? Math.Max(stream.Length - stream.Position, 0) : 0;
        builder.RequireSize(knownSize);
        return recorder is null ? stream : new RecordingStream(stream, (int)Math.Min(knownSize, SourceRecorder.MaxLength));
    }

    private DocumentImpl MakeDocument(Stream stream)
    {
        if (recorder is null)
        {
            return builder.MakeDocument();
        }

        byte[] recorded = ((RecordingStream)stream).Recorded;
        return recorder.MakeDocument(IsString ? Encoding.Convert(Encoding.Unicode, Encoding.UTF8, recorded) : recorded, IsString);
    }
}

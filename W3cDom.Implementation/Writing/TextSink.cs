using System.Buffers;
using System.Text;

namespace W3cDom.Writing;

/// <summary>A sink for a <see cref="TextWriter"/>.</summary>
internal sealed class TextSink : Sink
{
    private readonly TextWriter writer;
    private readonly OutputBuffer source;
    private char[] chars = [];

    public TextSink(TextWriter writer, MarkupWriter markup)
    {
        this.writer = writer;
        source = markup.Output;
        markup.FeedsTextWriter = true;
    }

    /// <summary>
    /// A <see cref="StreamWriter"/> would write '?' for what its encoding lacks, and a declaration that names another encoding
    /// would make its bytes unreadable. So its encoding applies, unless the options name one.
    /// </summary>
    public static SerializeOptions? OptionsFor(TextWriter writer, SerializeOptions? options)
    {
        ArgumentNullException.ThrowIfNull(writer);
        if (options is { Canonical: true } && writer is StreamWriter && writer.Encoding.CodePage != Encoding.UTF8.CodePage)
        {
            throw new ArgumentException("Canonical XML is UTF-8, and this writer has another encoding. Save to its stream.", nameof(writer));
        }

        return writer is StreamWriter && options?.Encoding is null
            ? (options ?? SerializeOptions.Default) with { Encoding = writer.Encoding }
            : options;
    }

    public override void Drain()
    {
        int count = Take();
        writer.Write(chars, 0, count);
    }

    public override async ValueTask DrainAsync(CancellationToken cancellationToken)
    {
        int count = Take();
        await writer.WriteAsync(chars.AsMemory(0, count), cancellationToken).ConfigureAwait(false);
    }

    public override void Flush()
    {
        Drain();
        writer.Flush();
    }

    public override async ValueTask FlushAsync(CancellationToken cancellationToken)
    {
        await DrainAsync(cancellationToken).ConfigureAwait(false);
        await writer.FlushAsync(cancellationToken).ConfigureAwait(false);
    }

    public override void Dispose()
    {
        ArrayPool<char>.Shared.Return(chars);
        chars = [];
    }

    // The source holds whole characters.
    private int Take()
    {
        if (chars.Length < source.Length)
        {
            ArrayPool<char>.Shared.Return(chars);
            chars = ArrayPool<char>.Shared.Rent(source.Length);
        }

        int count = Encoding.UTF8.GetChars(source.Written.Span, chars);
        source.Length = 0;
        return count;
    }
}

using System.Text;
using W3cDom.Loading;
using W3cDom.Tree;
using W3cDom.Writing;

namespace W3cDom.Saving;

/// <summary>One save of a document that keeps its formatting. The whole output is made before any of it is handed on.</summary>
internal sealed class KeptSave(DocumentImpl document, SourceFile source, SerializeOptions? options) : IDisposable
{
    private SplicedText? text;

    /// <summary>Null if the node is to be written in the plain way.</summary>
    public static KeptSave? For(NodeImpl node, SerializeOptions? options) =>
        node is DocumentImpl { Channel: not null } document && KeptFormat.Applies(options)
            && KeptFormatting.SourceOf(document) is { } source
            ? new KeptSave(document, source, options)
            : null;

    public string ToText()
    {
        string mark = source.WasString && source.MarkLength > 0 ? "\uFEFF" : string.Empty;
        bool isUnchanged = KeptFormat.IsUnchanged(document, source, options);
        return mark + Encoding.UTF8.GetString(isUnchanged ? source.Text : Splice(FormatFor(toBytes: false)).Written.Span);
    }

    public void WriteTo(Stream stream)
    {
        (ReadOnlyMemory<byte> mark, ReadOnlyMemory<byte> content) = ToBytes();
        stream.Write(mark.Span);
        stream.Write(content.Span);
        stream.Flush();
    }

    public async Task WriteToAsync(Stream stream, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        (ReadOnlyMemory<byte> mark, ReadOnlyMemory<byte> content) = ToBytes();
        await stream.WriteAsync(mark, cancellationToken).ConfigureAwait(false);
        await stream.WriteAsync(content, cancellationToken).ConfigureAwait(false);
        await stream.FlushAsync(cancellationToken).ConfigureAwait(false);
    }

    public void Dispose() => text?.Dispose();

    private (ReadOnlyMemory<byte> Mark, ReadOnlyMemory<byte> Content) ToBytes()
    {
        if (!source.WasString && KeptFormat.IsUnchanged(document, source, options))
        {
            return (default, source.Bytes);
        }

        KeptFormat format = FormatFor(toBytes: true);
        SplicedText spliced = Splice(format);
        Encoding encoding = format.Plain.Encoding;
        ReadOnlyMemory<byte> content = format.Plain.IsUtf8 ? spliced.Written
            : format.KeepsEncoding && format.Plain.Repertoire is not null ? LegacyBytes.Of(spliced, source)
            : encoding.GetBytes(Encoding.UTF8.GetString(spliced.Written.Span));
        return (format.Plain.HasByteOrderMark ? encoding.GetBytes("\uFEFF") : default, content);
    }

    private KeptFormat FormatFor(bool toBytes) => new(document, source, options ?? SerializeOptions.Default, toBytes);

    private SplicedText Splice(KeptFormat format)
    {
        bool changesLineEnds = format.Options.ChosenNewLine is not null
            || (!format.KeepsEncoding && format.Plain.NewLine != source.NewLine);
        text = new SplicedText(source, changesLineEnds ? Encoding.ASCII.GetBytes(format.Plain.NewLine) : null);
        using var writer = new MarkupWriter(format.Plain, isDocument: true, inLines: false);
        new KeptWriter(document, source, format, writer, text).Write();
        return text;
    }
}

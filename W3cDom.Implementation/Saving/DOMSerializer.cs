using System.Text;
using W3cDom.Saving;
using W3cDom.Tree;
using W3cDom.Writing;

namespace W3cDom;

/// <summary>
/// Writes a node and all that is in it as XML. The namespaces that are needed are declared in the output; the tree is not changed.
/// </summary>
public static class DOMSerializer
{
    /// <summary>The node as XML. A node's <c>ToString</c> gives the same.</summary>
    /// <exception cref="XmlWriteException">A node has no form in XML that would be read back the same.</exception>
    public static string ToXml(INode node, SerializeOptions? options = null)
    {
        NodeImpl top = ForeignNodes.Own(node);
        using KeptSave? kept = KeptSave.For(top, options);
        if (kept is not null)
        {
            return kept.ToText();
        }

        using MarkupWriter writer = WriterFor(top, options, toBytes: false);
        new TreeWriter(writer, top) { Finishes = true }.WriteSome();
        return Encoding.UTF8.GetString(writer.Output.Written.Span);
    }

    /// <summary>Writes the node to a stream, which is flushed and left open. After a failure it may hold a part of the XML.</summary>
    /// <exception cref="XmlWriteException">A node has no form in XML, or in the encoding, that would be read back the same.</exception>
    public static void Save(INode node, Stream stream, SerializeOptions? options = null)
    {
        NodeImpl top = ForeignNodes.Own(node);
        StreamSink.RequireWritable(stream);
        using KeptSave? kept = KeptSave.For(top, options);
        if (kept is not null)
        {
            kept.WriteTo(stream);
            return;
        }

        using MarkupWriter writer = WriterFor(top, options, toBytes: true);
        using var sink = new StreamSink(stream, writer.Output, writer.Format);
        new TreeWriter(writer, top) { Finishes = true }.WriteAll(sink);
        sink.Flush();
    }

    /// <summary>
    /// Writes what <see cref="ToXml"/> gives, and flushes the writer. The encoding of a <see cref="StreamWriter"/> applies, unless the
    /// options name one: it is declared, and what it lacks is written as character references.
    /// </summary>
    /// <exception cref="XmlWriteException">A node has no form in XML, or in the encoding, that would be read back the same.</exception>
    public static void Save(INode node, TextWriter writer, SerializeOptions? options = null)
    {
        NodeImpl top = ForeignNodes.Own(node);
        options = TextSink.OptionsFor(writer, options);
        using KeptSave? kept = KeptSave.For(top, options);
        if (kept is not null)
        {
            writer.Write(kept.ToText());
            writer.Flush();
            return;
        }

        using MarkupWriter markup = WriterFor(top, options, toBytes: false);
        using var sink = new TextSink(writer, markup);
        new TreeWriter(markup, top) { Finishes = true }.WriteAll(sink);
        sink.Flush();
    }

    /// <summary>
    /// Writes the node to a file, which keeps its owner, group, mode, ACL and links. It is replaced in one step where that keeps them,
    /// and otherwise overwritten once the new content is finished. A refused node or a full disk leaves the old content whole.
    /// </summary>
    /// <exception cref="XmlWriteException">A node has no form in XML, or in the encoding, that would be read back the same.</exception>
    /// <exception cref="IOException">The file cannot be written.</exception>
    /// <exception cref="UnauthorizedAccessException">The file, or the folder of a new file, may not be written.</exception>
    public static void Save(INode node, string path, SerializeOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(node);
        using FileSave file = FileSave.Begin(path, async: false);
        Save(node, file.Stream, options);
        file.Commit();
    }

    /// <summary>
    /// Gives a file content that was made in another way, such as by a stylesheet, with the same care as
    /// <see cref="Save(INode, string, SerializeOptions?)"/>. The bytes are not checked.
    /// </summary>
    /// <exception cref="IOException">The file cannot be written.</exception>
    /// <exception cref="UnauthorizedAccessException">The file, or the folder of a new file, may not be written.</exception>
    public static void SaveBytes(ReadOnlySpan<byte> content, string path)
    {
        using FileSave file = FileSave.Begin(path, async: false);
        file.Stream.Write(content);
        file.Commit();
    }

    /// <inheritdoc cref="Save(INode, Stream, SerializeOptions?)"/>
    /// <remarks>The tree must not be changed until the task has ended.</remarks>
    public static async Task SaveAsync(
        INode node, Stream stream, SerializeOptions? options = null, CancellationToken cancellationToken = default)
    {
        NodeImpl top = ForeignNodes.Own(node);
        StreamSink.RequireWritable(stream);
        using KeptSave? kept = KeptSave.For(top, options);
        if (kept is not null)
        {
            await kept.WriteToAsync(stream, cancellationToken).ConfigureAwait(false);
            return;
        }

        using MarkupWriter writer = WriterFor(top, options, toBytes: true);
        using var sink = new StreamSink(stream, writer.Output, writer.Format);
        await new TreeWriter(writer, top) { Finishes = true }.WriteAllAsync(sink, cancellationToken).ConfigureAwait(false);
        await sink.FlushAsync(cancellationToken).ConfigureAwait(false);
    }

    /// <inheritdoc cref="Save(INode, TextWriter, SerializeOptions?)"/>
    /// <remarks>The tree must not be changed until the task has ended.</remarks>
    public static async Task SaveAsync(
        INode node, TextWriter writer, SerializeOptions? options = null, CancellationToken cancellationToken = default)
    {
        NodeImpl top = ForeignNodes.Own(node);
        options = TextSink.OptionsFor(writer, options);
        using KeptSave? kept = KeptSave.For(top, options);
        if (kept is not null)
        {
            await writer.WriteAsync(kept.ToText().AsMemory(), cancellationToken).ConfigureAwait(false);
            await writer.FlushAsync(cancellationToken).ConfigureAwait(false);
            return;
        }

        using MarkupWriter markup = WriterFor(top, options, toBytes: false);
        using var sink = new TextSink(writer, markup);
        await new TreeWriter(markup, top) { Finishes = true }.WriteAllAsync(sink, cancellationToken).ConfigureAwait(false);
        await sink.FlushAsync(cancellationToken).ConfigureAwait(false);
    }

    /// <inheritdoc cref="Save(INode, string, SerializeOptions?)"/>
    /// <remarks>The tree must not be changed until the task has ended.</remarks>
    public static async Task SaveAsync(
        INode node, string path, SerializeOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(node);

        // Opening and renaming have no async form, and opening a pipe waits for its reader.
        using FileSave file = await Task.Run(() => FileSave.Begin(path, async: true), cancellationToken).ConfigureAwait(false);
        await SaveAsync(node, file.Stream, options, cancellationToken).ConfigureAwait(false);
        await Task.Run(file.Commit, cancellationToken).ConfigureAwait(false);
    }

    private static MarkupWriter WriterFor(NodeImpl top, SerializeOptions? options, bool toBytes)
    {
        XmlDecl? declared = top.Document.Declaration;
        bool canonical = options is { Canonical: true };
        bool xml11 = declared is { IsXml11: true };
        return top switch
        {
            DocumentImpl document =>
                new(
                    new OutputFormat(options, declared, toBytes),
                    isDocument: true,
                    canonical || IsLaidOutInLines(document.DocumentElement as NodeImpl)),
            ElementImpl =>
                new(new OutputFormat(options, xml11 ? new XmlDecl("1.1") : null, toBytes), isDocument: false, IsLaidOutInLines(top)),
            _ => new(new OutputFormat(options, null, toBytes) { IsXml11 = xml11 && !canonical }, isDocument: false, inLines: false),
        };
    }

    // A tree has no whitespace outside its root. Whether there should be line breaks is judged by the start of the root's content.
    private static bool IsLaidOutInLines(NodeImpl? root) => root is not null && (root.IsUntouched(out RowStore? rows)
        ? rows[rows.ContentOf(root.RowIndex).Start] is { Type: NodeType.Text } row
            && rows.ValueOf(row).TrimStart(" \t"u8).StartsWith((byte)'\n')
        : root.First is PlainTextImpl text && text.Data.AsSpan().TrimStart(" \t").StartsWith('\n'));
}

namespace W3cDom;

// The twins of the methods that may write to the stream. None of them blocks.
public sealed partial class XmlStreamWriter
{
    /// <inheritdoc cref="WriteDoctype"/>
    public ValueTask WriteDoctypeAsync(
        string name, string? publicId = null, string? systemId = null, CancellationToken cancellationToken = default) =>
        PutDoctype(name, publicId, systemId).DrainAsync(cancellationToken);

    /// <inheritdoc cref="WriteStartElement"/>
    public ValueTask WriteStartElementAsync(string name, CancellationToken cancellationToken = default) =>
        PutStart(name).DrainAsync(cancellationToken);

    /// <inheritdoc cref="WriteStartElementNS"/>
    public ValueTask WriteStartElementNSAsync(string? namespaceURI, string qualifiedName, CancellationToken cancellationToken = default) =>
        PutStart(namespaceURI, qualifiedName).DrainAsync(cancellationToken);

    /// <inheritdoc cref="WriteEndElement"/>
    public ValueTask WriteEndElementAsync(CancellationToken cancellationToken = default) => PutEnd().DrainAsync(cancellationToken);

    /// <inheritdoc cref="WriteElement(string, ReadOnlySpan{char})"/>
    public ValueTask WriteElementAsync(string name, ReadOnlySpan<char> text = default, CancellationToken cancellationToken = default) =>
        PutElement(name, text).DrainAsync(cancellationToken);

    /// <inheritdoc cref="WriteElement(string, Action{XmlStreamWriter})"/>
    public ValueTask WriteElementAsync(string name, Func<XmlStreamWriter, ValueTask> content, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(content);
        return PutStart(name).FillAsync(content, cancellationToken);
    }

    /// <inheritdoc cref="WriteElementNS"/>
    public ValueTask WriteElementNSAsync(
        string? namespaceURI, string qualifiedName, Func<XmlStreamWriter, ValueTask> content, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(content);
        return PutStart(namespaceURI, qualifiedName).FillAsync(content, cancellationToken);
    }

    /// <inheritdoc cref="WriteText"/>
    public ValueTask WriteTextAsync(ReadOnlySpan<char> text, CancellationToken cancellationToken = default) =>
        PutText(text).DrainAsync(cancellationToken);

    /// <inheritdoc cref="WriteCData"/>
    public ValueTask WriteCDataAsync(ReadOnlySpan<char> text, CancellationToken cancellationToken = default) =>
        PutCData(text).DrainAsync(cancellationToken);

    /// <inheritdoc cref="WriteComment"/>
    public ValueTask WriteCommentAsync(ReadOnlySpan<char> text, CancellationToken cancellationToken = default) =>
        PutComment(text).DrainAsync(cancellationToken);

    /// <inheritdoc cref="WriteProcessingInstruction"/>
    public ValueTask WriteProcessingInstructionAsync(string target, ReadOnlySpan<char> data, CancellationToken cancellationToken = default) =>
        PutInstruction(target, data).DrainAsync(cancellationToken);

    /// <inheritdoc cref="WriteEntityReference"/>
    public ValueTask WriteEntityReferenceAsync(string name, CancellationToken cancellationToken = default) =>
        PutReference(name).DrainAsync(cancellationToken);

    /// <inheritdoc cref="WriteEndDocument"/>
    public async ValueTask WriteEndDocumentAsync(CancellationToken cancellationToken = default)
    {
        PutEndOfDocument();
        await sink.FlushAsync(cancellationToken).ConfigureAwait(false);
        state = State.Ended;
    }

    /// <inheritdoc cref="Flush"/>
    public async ValueTask FlushAsync(CancellationToken cancellationToken = default)
    {
        if (state is not (State.New or State.Ended))
        {
            Enter().CloseStartTag();
            await sink.FlushAsync(cancellationToken).ConfigureAwait(false);
            Leave();
        }
    }

    /// <inheritdoc cref="Dispose"/>
    public async ValueTask DisposeAsync()
    {
        try
        {
            if (CanEnd)
            {
                await WriteEndDocumentAsync().ConfigureAwait(false);
            }
            else if (state == State.Ready)
            {
                await FlushAsync().ConfigureAwait(false);
            }
        }
        finally
        {
            Release();
            state = State.Disposed;
        }
    }

    internal async ValueTask DrainAsync(CancellationToken cancellationToken)
    {
        state = State.Busy;
        cancellationToken.ThrowIfCancellationRequested();
        if (markup.ShouldFlush)
        {
            await sink.DrainAsync(cancellationToken).ConfigureAwait(false);
        }

        Leave();
    }

    private async ValueTask FillAsync(Func<XmlStreamWriter, ValueTask> content, CancellationToken cancellationToken)
    {
        int depth = Depth;
        try
        {
            await content(this).ConfigureAwait(false);
        }
        catch
        {
            Abandon();
            throw;
        }

        await PutEndAt(depth).DrainAsync(cancellationToken).ConfigureAwait(false);
    }
}

using System.Runtime.CompilerServices;
using W3cDom.Reading;

namespace W3cDom;

/// <summary>
/// Reads a document of any size one node at a time, with the same checks and results as <c>DOMParser</c>. Its memory follows
/// the largest token, and reading allocates nothing for each node unless <see cref="Value"/> is asked for.
/// </summary>
/// <remarks>One thread may use a reader at a time. A stream that it is given is not closed.</remarks>
public sealed partial class XmlPullReader : IDisposable
{
    private readonly Stream stream;
    private Tokenizer tokenizer;

    // The current token. While a step is under way it is Broken, and stays so if the step throws.
    private TokenKind kind;
    private bool isFilling;
    private bool isDisposed;

    /// <summary>Prepares to read a stream. Nothing is read before the first call of <see cref="Read"/>.</summary>
    public XmlPullReader(Stream stream, ParseOptions? options = null)
        : this(stream, options, InputKind.Document)
    {
    }

    /// <summary>Prepares to read characters. An encoding named in the declaration is not used, and each counts as two bytes read.</summary>
    [OverloadResolutionPriority(-1)]
    public XmlPullReader(TextReader reader, ParseOptions? options = null)
        : this(new CharacterStream(reader), options, InputKind.String)
    {
    }

    private XmlPullReader(Stream stream, ParseOptions? options, InputKind input)
    {
        ArgumentNullException.ThrowIfNull(stream);
        this.stream = stream;
        tokenizer = new Tokenizer(options ?? ParseOptions.Default, input, isStreaming: true);
    }

    /// <summary>Prepares to read a file, which stays open until the reader is disposed.</summary>
    public static XmlPullReader Open(string path, ParseOptions? options = null) =>
        new(InputFile.Open(path, FileOptions.Asynchronous), InputFile.WithBase(options, path)) { OwnsStream = true };

    /// <summary>The warnings, repairs and validity errors so far.</summary>
    public IReadOnlyList<XmlDiagnostic> Diagnostics => tokenizer.Reporter.Diagnostics;

    /// <summary>How many bytes have been taken from the stream, which may be some way ahead of the current node.</summary>
    public long BytesRead => tokenizer.Input.BytesRead;

    internal Tokenizer Tokenizer => tokenizer;

    internal TokenKind Kind => kind;

    private bool OwnsStream { get; init; }

    /// <summary>Moves to the next node. False at the end of the document.</summary>
    /// <exception cref="XmlParseException">The input is not well-formed or passes a limit; or, at its end, was invalid.</exception>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public bool Read()
    {
        Step(isAsync: false);
        while (kind == TokenKind.Starved)
        {
            tokenizer.Fill(stream);
            Step(isAsync: false);
        }

        return kind != TokenKind.End;
    }

    /// <summary>
    /// Moves to the next node without blocking, as soon as that node's own bytes have come. If it is cancelled while it
    /// waits, nothing is lost, and it can be called again.
    /// </summary>
    /// <inheritdoc cref="Read" path="/exception"/>
    public ValueTask<bool> ReadAsync(CancellationToken cancellationToken = default)
    {
        if (cancellationToken.IsCancellationRequested)
        {
            return ValueTask.FromCanceled<bool>(cancellationToken);
        }

        try
        {
            Step(isAsync: true);
        }
        catch (XmlParseException error)
        {
            return ValueTask.FromException<bool>(error);
        }

        return kind == TokenKind.Starved ? FillAndReadAsync(cancellationToken) : new(kind != TokenKind.End);
    }

    /// <summary>
    /// Moves from a start tag or entity reference to its end, checking all that lies between. On any other node it stays.
    /// Either way, the next <see cref="Read"/> gives what follows the node.
    /// </summary>
    /// <inheritdoc cref="Read" path="/exception"/>
    public void SkipSubtree()
    {
        MoveToElement();
        for (int open = Nesting; open > 0; open += Nesting)
        {
            Read();
        }
    }

    /// <inheritdoc cref="SkipSubtree"/>
    public async ValueTask SkipSubtreeAsync(CancellationToken cancellationToken = default)
    {
        MoveToElement();
        for (int open = Nesting; open > 0; open += Nesting)
        {
            await ReadAsync(cancellationToken).ConfigureAwait(false);
        }
    }

    /// <summary>Gives back the reader's buffers. Spans that it handed out are no longer valid.</summary>
    public void Dispose()
    {
        // A read that is still under way could write to the buffers, so then they are left to the GC.
        if (!isDisposed && !isFilling)
        {
            tokenizer.Dispose();
        }

        if (OwnsStream)
        {
            stream.Dispose();
        }

        (isDisposed, kind, attributeIndex, valueString) = (true, TokenKind.Broken, -1, null);
    }

    /// <summary>How the current token changes the number of open elements and references.</summary>
    internal int Nesting => kind switch
    {
        TokenKind.StartElement => tokenizer.IsEmptyElement ? 0 : 1,
        TokenKind.StartEntity => 1,
        TokenKind.EndElement or TokenKind.EndEntity => -1,
        _ => 0,
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Step(bool isAsync)
    {
        if (kind == TokenKind.Broken)
        {
            ThrowBroken();
        }

        (kind, attributeIndex, valueString, tokenizer.IsAsync) = (TokenKind.Broken, -1, null, isAsync);
        TokenKind next = tokenizer.Next();
        kind = next == TokenKind.End && tokenizer.HasNextDocument ? StartNextDocument() : next;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private TokenKind StartNextDocument()
    {
        tokenizer = tokenizer.ForNextDocument();
        return tokenizer.Next();
    }

    private void ThrowBroken()
    {
        ObjectDisposedException.ThrowIf(isDisposed, this);
        throw new InvalidOperationException("An earlier read failed or has not been awaited, so the reader cannot go on.");
    }

    [AsyncMethodBuilder(typeof(PoolingAsyncValueTaskMethodBuilder<>))]
    private async ValueTask<bool> FillAndReadAsync(CancellationToken cancellationToken)
    {
        while (kind == TokenKind.Starved)
        {
            (kind, isFilling) = (TokenKind.Broken, true);
            try
            {
                await tokenizer.FillAsync(stream, cancellationToken).ConfigureAwait(false);
            }
            finally
            {
                (kind, isFilling) = (isDisposed ? TokenKind.Broken : TokenKind.Starved, false);
            }

            Step(isAsync: true);
        }

        return kind != TokenKind.End;
    }
}

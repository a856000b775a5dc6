using System.Runtime.CompilerServices;

namespace W3cDom.Reading;

// Getting more input after TokenKind.Starved, from a span, a stream or an async stream.
internal sealed partial class Tokenizer
{
    // An unfinished token up to this length is simply scanned again after every read.
    private const int ShortToken = 128;

    // A streaming reader forgets its names when they take more than this, so that its memory does not follow the document.
    private const long NameMemory = 8 << 20;

    private bool streamWasAtEnd;

    /// <summary>Whether the names may be forgotten between tokens. A tree keeps them all anyway.</summary>
    public bool IsStreaming { get; init; }

    /// <summary>How many raw bytes have been taken.</summary>
    public long BytesRead { get; private set; }

    /// <summary>How many bytes of the document, in UTF-8, lie before the current place; in an entity, about that many.</summary>
    public long Offset => input.Text.Origin + (source == input.Text ? position : 0);

    /// <summary>Whether external entities have to be awaited, in <see cref="FillAsync"/>, rather than read on the spot.</summary>
    public bool IsAsync { get; set; }

    // For the steps that look for their own end.
    private TokenBoundary Boundary => field ??= new TokenBoundary();

    // For tags and references, which do not.
    private TokenBoundary TagBoundary => field ??= new TokenBoundary();

    public void Fill(ref ReadOnlySpan<byte> rest)
    {
        while (WantsBytes())
        {
            Span<byte> space = input.Space.Span;
            int count = Math.Min(space.Length, rest.Length);
            rest[..count].CopyTo(space);
            rest = rest[count..];
            Commit(count);
        }
    }

    public void Fill(Stream stream)
    {
        while (WantsBytes())
        {
            Commit(stream.Read(input.Space.Span), stream);
        }
    }

    public async ValueTask FillAsync(Stream stream, CancellationToken cancellationToken)
    {
        if (options.Resolver is not null && phase != Phase.Start && Entities.Loader.IsPending)
        {
            await Entities.Loader.LoadPendingAsync(cancellationToken).ConfigureAwait(false);
            return;
        }

        while (WantsBytes())
        {
            cancellationToken.ThrowIfCancellationRequested();
            Commit(await stream.ReadAsync(input.Space, cancellationToken).ConfigureAwait(false), stream);
        }
    }

    private void Commit(int count, Stream? stream = null)
    {
        BytesRead += count;
        streamWasAtEnd = BytesRead == 0 && stream is { CanSeek: true, Position: > 0 };
        input.Commit(count);
    }

    // Moves raw bytes into the text until the unfinished token is worth scanning again. True if that takes more raw bytes.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool WantsBytes()
    {
        do
        {
            if (input.IsFull)
            {
                MakeRoom();
            }

            if (!input.Advance())
            {
                return true;
            }
        }
        while (!IsWorthScanning());
        return false;
    }

    // Comments, CDATA sections, processing instructions and doctypes remember their own progress.
    private bool IsWorthScanning() =>
        input.IsFinal
        || (input.IsAtFault && !Reporter.Recovers)
        || source.End - position <= ShortToken
        || phase is Phase.Start or Phase.Epilog
        || From(position) is not ([(byte)'<', not ((byte)'!' or (byte)'?'), ..] or [(byte)'&', ..])
        || (phase == Phase.Prolog && bytes[position] == '&')
        || TagBoundary.For(source.Origin + position).IsWorthScanning(source, position);

    private void MakeRoom()
    {
        RequireTokenLength(source.End - position, Reporter, source, position);
        PinOpenElements();
        if (phase == Phase.Text)
        {
            PinGatheredText();
        }

        position -= input.MakeRoom(position);
        tokenStart = position;
        bytes = source.Bytes;
        if (IsStreaming && symbols.Size + Namespaces.Size > NameMemory)
        {
            symbols.Clear();
            Namespaces.Trim();
            Array.ForEach(open, element => element.Symbol?.ForgetGuesses());
        }
    }
}

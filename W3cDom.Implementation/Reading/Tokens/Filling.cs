namespace W3cDom.Reading;

/// <summary>Gives a tokenizer more input after <see cref="TokenKind.Starved"/>, from a span, a stream or an async stream.</summary>
internal static class Filling
{
    public static void Fill(this Tokenizer tokenizer, ref ReadOnlySpan<byte> rest)
    {
        while (tokenizer.WantsBytes())
        {
            Span<byte> space = tokenizer.Input.Space.Span;
            int count = Math.Min(space.Length, rest.Length);
            rest[..count].CopyTo(space);
            rest = rest[count..];
            tokenizer.Input.Commit(count);
        }
    }

    public static void Fill(this Tokenizer tokenizer, Stream stream)
    {
        while (tokenizer.WantsBytes())
        {
            int count = stream.Read(tokenizer.Input.Space.Span);
            Commit(tokenizer.Input, count, stream);
        }
    }

    public static async ValueTask FillAsync(this Tokenizer tokenizer, Stream stream, CancellationToken cancellationToken)
    {
        if (tokenizer.PendingLoader is { } loader)
        {
            await loader.LoadPendingAsync(cancellationToken).ConfigureAwait(false);
            return;
        }

        while (tokenizer.WantsBytes())
        {
            cancellationToken.ThrowIfCancellationRequested();
            int count = await stream.ReadAsync(tokenizer.Input.Space, cancellationToken).ConfigureAwait(false);
            Commit(tokenizer.Input, count, stream);
        }
    }

    private static void Commit(XmlInput input, int count, Stream stream)
    {
        input.Commit(count);
        input.StreamWasAtEnd = input.BytesRead == 0 && stream is { CanSeek: true, Position: > 0 };
    }
}

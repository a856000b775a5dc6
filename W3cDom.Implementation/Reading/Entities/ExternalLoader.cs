using W3cDom.Dtd;
using W3cDom.Syntax;
using static W3cDom.XmlParseErrorCode;

namespace W3cDom.Reading;

/// <summary>Reads external entities whole, through the resolver, each once.</summary>
internal sealed class ExternalLoader(ParseOptions options, Reporter reporter)
{
    private readonly Dictionary<Request, Result> loaded = [];
    private Request? pending;

    /// <summary>Whether blocking is forbidden: a load that is needed then throws <see cref="LoadPendingException"/>.</summary>
    public bool IsAsync { get; set; }

    public bool IsPending => pending is not null;

    /// <summary>The size of all that was read.</summary>
    public long BytesLoaded { get; private set; }

    /// <summary>The text of an external entity, or why it could not be had.</summary>
    public Result Load(EntityDecl entity, bool xml11)
    {
        if (options.Resolver is not { } resolver)
        {
            return default;
        }

        var request = new Request(entity.PublicId, entity.SystemId!, entity.BaseUri, xml11);
        pending = null;
        if (loaded.TryGetValue(request, out Result known))
        {
            return known;
        }

        if (IsAsync)
        {
            pending = request;
            throw new LoadPendingException();
        }

        try
        {
            using Stream? stream = resolver.Resolve(request.PublicId, request.SystemId, request.BaseUri);
            using XmlInput input = Begin(request);
            while (stream is not null && WantsBytes(input))
            {
                input.Commit(stream.Read(input.Space.Span));
            }

            return loaded[request] = Finish(request, input);
        }
        catch (Exception e) when (IsRefusal(e))
        {
            return loaded[request] = Refused(e);
        }
    }

    public async ValueTask LoadPendingAsync(CancellationToken cancellation)
    {
        Request request = pending!;
        try
        {
            using XmlInput input = Begin(request);
            ValueTask<Stream?> opening = options.Resolver!.ResolveAsync(request.PublicId, request.SystemId, request.BaseUri, cancellation);
            if (await opening.ConfigureAwait(false) is { } stream)
            {
                await using (stream.ConfigureAwait(false))
                {
                    while (WantsBytes(input))
                    {
                        input.Commit(await stream.ReadAsync(input.Space, cancellation).ConfigureAwait(false));
                    }
                }
            }

            loaded[request] = Finish(request, input);
        }
        catch (Exception e) when (IsRefusal(e))
        {
            loaded[request] = Refused(e);
        }

        pending = null;
    }

    private static bool IsRefusal(Exception e) => e is IOException or UnauthorizedAccessException;

    private static Result Refused(Exception e) => new(null, Display.Text(e.Message, 400));

    private XmlInput Begin(Request request) => new(reporter, InputKind.Entity, null, request.Uri) { IsXml11 = request.Xml11 };

    private bool WantsBytes(XmlInput input)
    {
        while (!input.IsFinal)
        {
            if (input.IsFull)
            {
                input.MakeRoom(0);
            }

            if (!input.Advance())
            {
                return true;
            }

            long limit = Math.Min(options.MaxDocumentSize, SourceText.MaxTokenLength);
            if (input.Text.End > limit)
            {
                string what = $"the external entity is larger than {Display.Number(limit)} bytes";
                throw reporter.Limit(input.Text, 0, EntitySizeLimit, what, nameof(options.MaxDocumentSize));
            }
        }

        return false;
    }

    private Result Finish(Request request, XmlInput input)
    {
        if (input.Head is not { } head)
        {
            return new Result(null, "The resolver declined it.");
        }

        if (head.Declaration?.IsXml11 == true && !request.Xml11)
        {
            const string Cause = "an XML 1.0 document cannot use an XML 1.1 entity. Declare version=\"1.1\" in the document.";
            reporter.Mend(input.Text, 0, new Fault(VersionMismatch, Cause), "It was read as XML 1.0.");
        }

        ReadOnlySpan<byte> all = input.Text.Bytes.AsSpan(0, input.Text.End);
        int start = head.Declaration is null ? 0 : all.IndexOf((byte)'>') + 1;
        BytesLoaded += all.Length;
        var text = new EntityText(all[start..])
        {
            Declaration = head.Declaration,
            InputEncoding = head.EncodingName,
            Start = input.Text.Locate(start),
        };
        return new Result(text, null);
    }

    /// <summary>The text, or why the resolver did not give it. With no resolver there is neither.</summary>
    internal readonly record struct Result(EntityText? Text, string? WhyNot);

    private sealed record Request(string? PublicId, string SystemId, string? BaseUri, bool Xml11)
    {
        public string Uri => UriReference.Resolve(BaseUri, SystemId);
    }
}

using System.Runtime.ExceptionServices;

namespace W3cDom.Jaxp;

/// <summary>
/// Decides, for one parse, what becomes of each external DTD and entity. One whose feature is off counts as empty. Any other
/// is offered to the program's resolver, and failing that is opened only if a setting asks for it.
/// </summary>
internal sealed class ExternalParts(ParserSettings settings, EntityResolver? resolver) : IEntityResolver
{
    private static readonly string[] Kinds = [Features.LoadExternalDtd, Features.ParameterEntities, Features.GeneralEntities];

    private readonly ExternalAccess access = settings.AccessOf(XMLConstants.ACCESS_EXTERNAL_DTD);

    // Where the resolver has led elsewhere, relative identifiers inside the entity start from there.
    private readonly Dictionary<string, string> redirects = [];

    // What the survey has read, or null for what it was denied, so that the resolver is asked only once.
    private readonly Dictionary<Request, byte[]?> surveyed = [];

    // Null unless a survey has found a sound doctype.
    private (string? PublicId, string? SystemId)? externalSubset;
    private bool isSurveying;
    private ExceptionDispatchInfo? failure;

    /// <summary>Why ACCESS_EXTERNAL_DTD has refused a part. That is a fatal error.</summary>
    public string? Refusal { get; private set; }

    /// <summary>Whether a part that Java would have read was left unopened, since nothing asked for it.</summary>
    public bool LeftUnopened { get; private set; }

    private bool KindsDiffer => Kinds.DistinctBy(kind => (IsOn(kind), IsAskedFor(kind))).Count() > 1;

    /// <summary>
    /// The parser does not say which kind of part it wants. Where that matters, the prolog is read ahead: once for the name of
    /// the external subset, and once for the parts that the DTD takes. All other parts are then general entities.
    /// </summary>
    public void Survey(OpenInput input, ParseOptions options)
    {
        if (!KindsDiffer || options.RefuseDoctype)
        {
            return;
        }

        ParseOptions quiet = options with { Validate = false };
        input.Peek(quiet, reader => externalSubset = ReadToDoctype(reader) ? (reader.PublicId, reader.SystemId) : null);
        if (externalSubset is not null)
        {
            isSurveying = true;
            input.Peek(quiet with { Resolver = this }, reader => ReadToDoctype(reader));
            isSurveying = false;
        }
    }

    /// <summary>Throws what went wrong in opening a part. The parser takes that for a mere refusal, and reads on.</summary>
    public void ThrowIfFailed() => failure?.Throw();

    public Stream? Resolve(string? publicId, string systemId, string? baseUri)
    {
        string? start = baseUri is null ? null : redirects.GetValueOrDefault(SystemIds.Expand(baseUri), baseUri);
        var request = new Request(publicId, SystemIds.Expand(systemId, start));
        if (!surveyed.TryGetValue(request, out byte[]? text))
        {
            string kind = !isSurveying ? Features.GeneralEntities
                : (publicId, systemId) == externalSubset ? Features.LoadExternalDtd
                : Features.ParameterEntities;

            // In a broken doctype the kind is in doubt, and a part that is switched off must not pass for another.
            bool kindIsSure = externalSubset is not null || !KindsDiffer;
            text = kindIsSure && IsOn(kind) ? TryRead(request, kind, SystemIds.Expand(systemId, baseUri)) : [];
        }

        if (isSurveying)
        {
            surveyed[request] = text;
        }

        const string Unasked = "To read it, set an EntityResolver, or set XMLConstants.ACCESS_EXTERNAL_DTD to \"file\".";
        return text is null ? throw new UnauthorizedAccessException(Refusal ?? Unasked) : new MemoryStream(text);
    }

    // A fault is left for the parse proper to report.
    private static bool ReadToDoctype(XmlPullReader reader)
    {
        try
        {
            while (reader.NodeType is not (PullNodeType.DocumentType or PullNodeType.Element))
            {
                reader.Read();
            }
        }
        catch (XmlParseException)
        {
            return false;
        }

        return reader.NodeType == PullNodeType.DocumentType;
    }

    private bool IsOn(string kind) => settings[kind] || (kind == Features.LoadExternalDtd && settings[Features.Validation]);

    private bool IsAskedFor(string kind) => settings.Chosen(kind) == true;

    private byte[]? TryRead(Request request, string kind, string uriToParser)
    {
        if (failure is not null || Refusal is not null)
        {
            return null;
        }

        try
        {
            InputSource? source = resolver?.ResolveEntity(request.PublicId, request.Uri) ?? OpenUnresolved(request.Uri, kind);
            if (source is null)
            {
                return null;
            }

            using var input = new OpenInput(source, request.Uri);
            redirects[uriToParser] = input.Uri ?? request.Uri;
            return input.ReadAllBytes();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            failure = ExceptionDispatchInfo.Capture(error);
            return null;
        }
    }

    private InputSource? OpenUnresolved(string uri, string kind)
    {
        Refusal = access.IsSet ? access.WhyNot(uri) : null;
        bool opens = access.IsSet ? Refusal is null : IsAskedFor(kind);
        LeftUnopened |= !opens;
        return opens ? new InputSource(uri) : null;
    }

    private readonly record struct Request(string? PublicId, string Uri);
}

using W3cDom.Tree;

namespace W3cDom.LoadSave;

/// <summary>One call of a parser: reads and validates, then applies the parameters that the reader lacks, and last the filter.</summary>
internal sealed class ParserCall(ILSInput input, ParserConfiguration configuration, ILSParserFilter? filter, ErrorReport report)
{
    private readonly ParseOptions options = configuration.ToOptions();
    private readonly string? uri = Source.UriOf(input);

    public DocumentImpl ReadDocument()
    {
        var validation = new Validation(configuration);
        DocumentImpl document = Read(source => source.ReadDocument(validation.Prepare(options)));
        Report(document.Diagnostics.Where(diagnostic => diagnostic.Kind != XmlDiagnosticKind.Invalid));
        report.AddAll(validation.AfterParsing(document));
        Finish(document);
        Filter(document, (NodeImpl?)document.DocumentElement);
        return document;
    }

    // The standard has this call neither validate nor drop whitespace. A tree has positions and formatting from one input only.
    public NodeImpl? ReadInto(Context context)
    {
        ParseOptions plain = options with { IgnoreElementContentWhitespace = false, KeepPositions = false, KeepFormatting = false };
        if (context.IsWholeDocument)
        {
            return ReplaceDocument(context, plain);
        }

        ParsedContent content = Read(source => ParsedContent.Of(source.ReadText(plain), context.Parent, plain));
        Report(content.Diagnostics);
        Finish(content.Nodes);
        Filter(content.Nodes, root: null);
        return context.Insert(content.Nodes);
    }

    private NodeImpl? ReplaceDocument(Context context, ParseOptions plain)
    {
        DocumentImpl parsed = Read(source => source.ReadDocument(plain));
        Report(parsed.Diagnostics);
        Finish(parsed);

        var content = new DocumentFragmentImpl(context.Parent.Document);
        Cloning.CopyDescendants(parsed, content);
        Filter(content, content.ChildrenNow().Find(child => child is ElementImpl));
        return context.ReplaceDocument(content, parsed);
    }

    private T Read<T>(Func<Source, T> read)
    {
        try
        {
            using var source = new Source(input, options.Resolver, report);
            return read(source);
        }
        catch (XmlParseException error)
        {
            throw report.Fail(ParseErrors.Of(error, uri));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw report.Fail(LSError.Fatal("io-error", error.Message) with { RelatedException = error, Uri = uri });
        }
    }

    private void Report(IEnumerable<XmlDiagnostic> diagnostics) => report.AddAll(diagnostics.Select(found => ParseErrors.Of(found, uri)));

    private void Finish(NodeImpl holder)
    {
        report.AddAll(Finishing.Apply(holder, configuration.On, input.CertifiedText));
        report.ThrowIfErrors();
    }

    private void Filter(NodeImpl holder, NodeImpl? root)
    {
        if (filter is not null)
        {
            new ParserFiltering(filter, root, report).Apply(holder);
        }

        report.ThrowIfAborted();
    }
}

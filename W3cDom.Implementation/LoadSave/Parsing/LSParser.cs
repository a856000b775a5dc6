using W3cDom.Level3;
using W3cDom.Syntax;
using W3cDom.Tree;

namespace W3cDom.LoadSave;

/// <summary>The settings of a parser, and whether it is busy. Each call is a <see cref="ParserCall"/>.</summary>
internal sealed class LSParser : ILSParser
{
    private readonly ParserConfiguration configuration = new();
    private volatile ErrorReport? running;

    public LSParser(DOMImplementationLSMode mode, string? schemaType)
    {
        if (mode != DOMImplementationLSMode.Synchronous)
        {
            const string WayOut = "To read without blocking, use DOMParser.LoadAsync.";
            throw new DOMException(DOMExceptionCode.NotSupported, $"a parser can only be synchronous. {WayOut}");
        }

        if (!configuration.CanSetParameter("schema-type", schemaType))
        {
            const string WayOut = "Give null, or the URI of DTDs or of XML Schema.";
            throw new DOMException(DOMExceptionCode.NotSupported, $"the schema language {Display.Quote(schemaType)} is unknown. {WayOut}");
        }

        configuration.SetParameter("schema-type", schemaType);
    }

    public IDOMConfiguration DomConfig => configuration;

    public ILSParserFilter? Filter { get; set; }

    public bool Async => false;

    public bool Busy => running is not null;

    public IDocument Parse(ILSInput input) => Run(input, call => call.ReadDocument());

    public IDocument ParseURI(string uri) => Parse(new LSInput { SystemId = uri });

    public INode? ParseWithContext(ILSInput input, INode contextArg, ActionType action) =>
        Run(input, call => call.ReadInto(new Context(Own.Node(contextArg), action)));

    public void Abort() => running?.Abort();

    private T Run<T>(ILSInput input, Func<ParserCall, T> work)
    {
        ArgumentNullException.ThrowIfNull(input);
        var report = new ErrorReport(LSExceptionCode.Parse, configuration.ErrorHandler);
        if (Interlocked.CompareExchange(ref running, report, null) is not null)
        {
            throw new DOMException(DOMExceptionCode.InvalidState, "the parser is busy with another input. Make a second parser.");
        }

        try
        {
            return work(new ParserCall(input, configuration, Filter, report));
        }
        finally
        {
            running = null;
        }
    }
}

using W3cDom.Schema;

namespace W3cDom.Jaxp;

/// <summary>
/// Moves the pull reader under a SAX parse, with the faults of each node reported before the node is. It is also the locator:
/// the place just after the node's markup, which is worked out only if a handler asks.
/// </summary>
internal sealed class SaxCursor : Locator
{
    private readonly ParseRun run;
    private readonly StreamValidation? validation;
    private readonly Queue<SchemaError> breaches = [];
    private bool hasStarted;

    public SaxCursor(ParseRun run, XmlPullReader reader, SchemaValidator? validator)
    {
        (this.run, Reader) = (run, reader);
        validation = validator is null ? null : (validator with { ErrorHandler = breaches.Enqueue }).Follow(reader);
    }

    public XmlPullReader Reader { get; }

    public string? PublicId => Reader.EntityUri is null ? run.Input.PublicId : null;

    public string? SystemId => Reader.EntityUri is { } entity ? SystemIds.Expand(entity) : run.Input.Uri;

    public int LineNumber => Position.Line;

    public int ColumnNumber => Position.Column;

    private (int Line, int Column) Position => Reader.NodeType != PullNodeType.None ? Reader.EndPosition
        : hasStarted ? (-1, -1)
        : (1, 1);

    public bool Read()
    {
        hasStarted = true;
        bool hasNode = Step();
        run.RelayWarnings(Reader.Diagnostics);
        while (breaches.TryDequeue(out SchemaError? breach))
        {
            // Java places a breach where the parser stands when it is found.
            run.Relay(breach with { Line = LineNumber, Column = ColumnNumber, SystemId = SystemId });
        }

        return hasNode;
    }

    private bool Step()
    {
        try
        {
            return validation?.Read() ?? Reader.Read();
        }
        catch (XmlParseException error)
        {
            throw run.Fatal(error);
        }
    }
}

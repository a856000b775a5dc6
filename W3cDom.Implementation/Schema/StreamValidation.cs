namespace W3cDom.Schema;

/// <summary>
/// Validates a document as it is read. Call <see cref="Read"/> in place of the reader's own, and ask the reader about each node.
/// The reader shows the document as it is written, without the schema's defaults.
/// </summary>
public sealed class StreamValidation
{
    private readonly XmlPullReader reader;
    private readonly Action<SchemaError>? handler;
    private readonly StreamAssessment assessment;
    private readonly List<SchemaError> errors = [];

    internal StreamValidation(XmlPullReader reader, SchemaSource source, Action<SchemaError>? handler)
    {
        this.reader = reader;
        this.handler = handler;
        assessment = new StreamAssessment(reader, source, Report);
    }

    /// <summary>The errors so far: the first, and others up to <see cref="ParseOptions.MaxDiagnostics"/>. A handler gets all.</summary>
    public IReadOnlyList<SchemaError> Errors => errors;

    /// <summary>Moves the reader to the next node, and validates that. False at the end of the document.</summary>
    /// <exception cref="XmlParseException">The input is not well-formed.</exception>
    public bool Read() => Assess(reader.Read());

    /// <inheritdoc cref="Read"/>
    public async ValueTask<bool> ReadAsync(CancellationToken cancellationToken = default) =>
        Assess(await reader.ReadAsync(cancellationToken).ConfigureAwait(false));

    private bool Assess(bool hasNode)
    {
        assessment.ShowCurrentNode();
        return hasNode;
    }

    private void Report(SchemaError error)
    {
        if (errors.Count < Math.Max(1, reader.Tokenizer.Options.MaxDiagnostics))
        {
            errors.Add(error);
        }

        handler?.Invoke(error);
    }
}

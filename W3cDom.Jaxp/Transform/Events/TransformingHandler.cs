namespace W3cDom.Jaxp;

/// <summary>Feeds a program's own SAX events to a transformer.</summary>
internal sealed class TransformingHandler(Transformer transformer) : SaxFeeder, TransformerHandler
{
    private Result? result;

    public Transformer Transformer => transformer;

    public string? SystemId { get; set; }

    public void SetResult(Result result) => this.result = result ?? throw new ArgumentNullException(nameof(result));

    protected override Destination Open() =>
        transformer.OpenForEvents(result ?? throw new SAXException("The handler has no result. Call SetResult first."), SystemId);
}

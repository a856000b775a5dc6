namespace XmlDocumentAdapter;

internal sealed class ProcessingInstruction(XmlProcessingInstruction wrapped) : Node(wrapped), IProcessingInstruction
{
    private readonly XmlProcessingInstruction inner = wrapped;

    public string Target => inner.Target;

    public string Data { get => inner.Data; set => inner.Data = value; }
}

namespace W3cDom.Tree;

/// <summary>A processing instruction.</summary>
internal sealed class ProcessingInstructionImpl(NodeImpl container, string target, object data)
    : NodeImpl(NodeType.ProcessingInstruction, container, NodeFlags.HasData, data), IProcessingInstruction
{
    public string Target => target;

    public string Data
    {
        get => CharacterData;
        set
        {
            RequireWritable();
            string oldData = Data;
            CharacterData = value ?? string.Empty;
            Changes?.Announce(Change.ValueChanged(this, 0, oldData, Data.Length));
        }
    }

    public override string NodeName => target;

    public override string? NodeValue { get => Data; set => Data = value!; }

    internal override NodeImpl CopyAlone(DocumentImpl owner) => new ProcessingInstructionImpl(owner, target, Data);
}

namespace W3cDom.LoadSave;

/// <summary>An output that only holds what it is given.</summary>
internal sealed class LSOutput : ILSOutput
{
    public TextWriter? CharacterStream { get; set; }

    public Stream? ByteStream { get; set; }

    public string? SystemId { get; set; }

    public string? Encoding { get; set; }
}

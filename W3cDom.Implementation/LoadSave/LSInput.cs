namespace W3cDom.LoadSave;

/// <summary>An input that only holds what it is given.</summary>
internal sealed class LSInput : ILSInput
{
    public TextReader? CharacterStream { get; set; }

    public Stream? ByteStream { get; set; }

    public string? StringData { get; set; }

    public string? SystemId { get; set; }

    public string? PublicId { get; set; }

    public string? BaseURI { get; set; }

    public string? Encoding { get; set; }

    public bool CertifiedText { get; set; }
}

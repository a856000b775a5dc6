namespace W3cDom.Jaxp;

/// <summary>What is transformed or validated.</summary>
public interface Source
{
    /// <summary>The URI, against which relative ones are resolved.</summary>
    string? SystemId { get; set; }

    /// <summary>Sets <see cref="SystemId"/>.</summary>
    void SetSystemId(string? systemId) => SystemId = systemId;
}

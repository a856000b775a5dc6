namespace W3cDom.Jaxp;

/// <summary>Where the output of a transformation goes.</summary>
public interface Result
{
    /// <summary>The target of the instruction that turns escaping off.</summary>
    const string PI_DISABLE_OUTPUT_ESCAPING = "javax.xml.transform.disable-output-escaping";

    /// <summary>The target of the instruction that turns it on again.</summary>
    const string PI_ENABLE_OUTPUT_ESCAPING = "javax.xml.transform.enable-output-escaping";

    /// <summary>The URI, against which relative ones are resolved.</summary>
    string? SystemId { get; set; }

    /// <summary>Sets <see cref="SystemId"/>.</summary>
    void SetSystemId(string? systemId) => SystemId = systemId;
}

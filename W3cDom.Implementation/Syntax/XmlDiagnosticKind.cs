namespace W3cDom;

/// <summary>The sorts of <see cref="XmlDiagnostic"/>.</summary>
public enum XmlDiagnosticKind
{
    /// <summary>The document is well-formed, but may not have been read as its author meant.</summary>
    Warning,

    /// <summary>The document is not well-formed, and recovery mended it here.</summary>
    Repair,

    /// <summary>The document breaks a rule of its DTD.</summary>
    Invalid,
}

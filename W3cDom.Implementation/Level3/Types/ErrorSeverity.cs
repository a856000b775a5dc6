namespace W3cDom.Level3;

/// <summary>How grave an <see cref="IDOMError"/> is.</summary>
public enum ErrorSeverity
{
    /// <summary>SEVERITY_WARNING: the document is fine, but was changed or deserves a look.</summary>
    Warning = 1,

    /// <summary>SEVERITY_ERROR: the document is at fault, and the work can go on.</summary>
    Error = 2,

    /// <summary>SEVERITY_FATAL_ERROR: the work cannot go on. <c>NormalizeDocument</c> has no such case.</summary>
    FatalError = 3,
}

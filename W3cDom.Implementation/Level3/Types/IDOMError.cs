namespace W3cDom.Level3;

/// <summary>Something that <c>NormalizeDocument</c> has found.</summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-3-Core/core.html#ERROR-Interfaces-DOMError"/>
public interface IDOMError
{
    /// <summary>How grave it is.</summary>
    ErrorSeverity Severity { get; }

    /// <summary>What is wrong, in words for a person.</summary>
    string Message { get; }

    /// <summary>What is wrong, as a fixed name such as "wf-invalid-character".</summary>
    string Type { get; }

    /// <summary>The exception behind it, if there is one.</summary>
    Exception? RelatedException { get; }

    /// <summary>The node at fault; for a CDATA section that was split, its first part.</summary>
    object? RelatedData { get; }

    /// <summary>Where it is.</summary>
    IDOMLocator Location { get; }
}

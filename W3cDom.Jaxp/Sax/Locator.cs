namespace W3cDom.Jaxp;

/// <summary>Where the current event ends. It is good only during a call of a handler.</summary>
public interface Locator
{
    /// <summary>The public identifier of the file, if it has one.</summary>
    string? PublicId { get; }

    /// <summary>The URI of the file, if it has one.</summary>
    string? SystemId { get; }

    /// <summary>The line, from 1; or -1.</summary>
    int LineNumber { get; }

    /// <summary>The column, from 1; or -1.</summary>
    int ColumnNumber { get; }
}

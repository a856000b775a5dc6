namespace W3cDom.Jaxp;

/// <summary>A place in a document or a stylesheet.</summary>
/// <param name="SystemId">The document's URI; null if it has none.</param>
/// <param name="LineNumber">The line, counted from 1.</param>
/// <param name="ColumnNumber">The column, counted from 1.</param>
public sealed record SourceLocator(string? SystemId, int LineNumber, int ColumnNumber);

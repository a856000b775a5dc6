namespace W3cDom.Playground;

/// <summary>A document, or nodes that are in none.</summary>
internal sealed record Tree(string Title, Row[] Rows, bool IsCutOff);

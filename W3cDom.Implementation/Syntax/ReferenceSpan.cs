namespace W3cDom.Syntax;

/// <summary>The bytes of an attribute's value that came from one entity reference; none if the entity could not be read.</summary>
internal sealed record ReferenceSpan(string Name, int Start, int Length);

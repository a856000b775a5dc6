namespace W3cDom.Playground;

/// <summary>What a statement did to a node: it is <c>new</c>, <c>added</c>, <c>removed</c>, <c>moved</c> or <c>changed</c>.</summary>
internal sealed record Change(int Node, string Kind, string Label);

namespace W3cDom.Playground;

/// <summary>A node that a variable points to. The role is as in <c>[0]</c> or <c>.start</c>, or empty for the variable itself.</summary>
internal sealed record Pointer(int Node, string Role, string Label);

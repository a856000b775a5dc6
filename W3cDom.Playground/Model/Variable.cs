namespace W3cDom.Playground;

/// <summary>A variable, with its value in words and the nodes that it points to.</summary>
internal sealed record Variable(string Name, string Kind, string Text, Pointer[] Pointers);

namespace W3cDom.Playground;

/// <summary>The state after one statement. <c>Printed</c> is the length of the output so far.</summary>
internal sealed record Step(int Line, int Printed, Tree[] Trees, Variable[] Variables, Change[] Changes);

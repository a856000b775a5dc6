namespace W3cDom.Playground;

/// <summary>An error at a place in the editor for <c>xml</c> or for <c>code</c>.</summary>
internal sealed record Problem(string Editor, int Line, int Column, string Title, string Message, string? Link = null);

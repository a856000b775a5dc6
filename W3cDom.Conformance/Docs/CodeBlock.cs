namespace W3cDom.Conformance.Docs;

/// <summary>A fenced block of a page. <paramref name="Line"/> is that of its first line of text, from 1.</summary>
internal sealed record CodeBlock(string Language, int Line, string Text)
{
    public bool IsCSharp => Language is "csharp" or "cs" or "c#";
}

namespace W3cDom.Playground;

/// <summary>One sample of a lesson. The question and the explanation are HTML.</summary>
internal sealed record Exercise(string Question, string Code, string Explanation);

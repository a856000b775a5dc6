namespace W3cDom.TestSuite.Language;

/// <summary>The outcome of a condition, with the words for a failure message.</summary>
internal sealed record Verdict(bool Holds, string Expected, string Actual)
{
    public Verdict Negated => new(!Holds, $"not {Expected}", Actual);
}

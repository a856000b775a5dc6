namespace W3cDom.TestSuite;

/// <summary>How a test ended.</summary>
public enum DomTestOutcome
{
    /// <summary>It ran to its end, or to a <c>return</c>.</summary>
    Passed,

    /// <summary>An assertion failed, or a call threw what was not expected.</summary>
    Failed,

    /// <summary>It needs a feature, a type or a server that is not there. That is no pass.</summary>
    Skipped,
}

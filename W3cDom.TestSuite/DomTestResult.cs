namespace W3cDom.TestSuite;

/// <summary>What came of one test.</summary>
public sealed class DomTestResult
{
    internal DomTestResult(string id, DomTestOutcome outcome) => (Id, Outcome) = (id, outcome);

    /// <summary>The test, such as <c>level1/core/attrname</c>.</summary>
    public string Id { get; }

    /// <summary>How it ended.</summary>
    public DomTestOutcome Outcome { get; }

    /// <summary>Why it failed, with the line, the assertion and both values; or why it was skipped. Empty for a pass.</summary>
    public string Reason { get; internal init; } = string.Empty;

    /// <summary>What the implementation threw, if that is why it failed.</summary>
    public Exception? Cause { get; internal init; }

    /// <summary>The clauses that it tests.</summary>
    public IReadOnlyList<string> SpecLinks { get; internal init; } = [];

    /// <summary>How many assertions it executed. A test can pass with none, by taking a branch that has none.</summary>
    public int Assertions { get; internal init; }

    /// <summary>Whether it ended at a <c>return</c>, as some do where a feature is not supported.</summary>
    public bool ReturnedEarly { get; internal init; }

    /// <summary>The test, its reason and its links, as a message for a test framework.</summary>
    public override string ToString() => Outcome == DomTestOutcome.Passed
        ? FormattableString.Invariant($"{Id} passed. Assertions executed: {Assertions}")
        : $"{Id}, {Reason}\nSpec: {string.Join("\n      ", SpecLinks)}";
}

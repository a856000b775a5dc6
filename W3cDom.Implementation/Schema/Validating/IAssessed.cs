namespace W3cDom.Schema;

/// <summary>The tree or stream that an <see cref="Assessment"/> is shown.</summary>
internal interface IAssessed
{
    /// <summary>Two numbers that stand for the current node. They are kept for faults that show later, as of keys.</summary>
    (int Line, int Column) Mark { get; }

    /// <summary>The namespace of a prefix at the current node; null if it has none.</summary>
    string? ResolveNamespace(string prefix);

    void Report(string message, (int Line, int Column) mark);
}

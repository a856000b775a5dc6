namespace W3cDom.Playground;

/// <summary>A run: the state after each statement, all that was printed, and what stopped it.</summary>
internal sealed record Trace(IReadOnlyList<Step> Steps, string Output, IReadOnlyList<Problem> Problems, string? Remark = null);

namespace W3cDom.TestSuite.Language;

/// <summary>One call of a handler for user data.</summary>
internal sealed record Notification(object? Operation, object? Key, object? Data, object? Src, object? Dst);

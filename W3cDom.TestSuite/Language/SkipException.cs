namespace W3cDom.TestSuite.Language;

/// <summary>A test needs something that the implementation, or this interpreter, does not have.</summary>
internal sealed class SkipException(string reason) : Exception(reason);

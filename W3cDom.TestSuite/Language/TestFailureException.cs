namespace W3cDom.TestSuite.Language;

/// <summary>
/// A test has failed at one of its constructs. The test can catch this only if the cause is a <see cref="DOMException"/>.
/// </summary>
internal sealed class TestFailureException(string message, Exception? cause = null) : Exception(message, cause);

namespace W3cDom.Reading;

/// <summary>
/// Unwinds the scan of a token that needs an external entity, so that the entity can be awaited and the token scanned again.
/// </summary>
internal sealed class LoadPendingException : Exception;

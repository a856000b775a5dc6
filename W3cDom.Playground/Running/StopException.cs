namespace W3cDom.Playground;

/// <summary>Ends a program that has passed a limit.</summary>
internal sealed class StopException(string reason) : Exception(reason);

namespace W3cDom;

/// <summary>What was to be written has no form in XML, or none that would be read back the same.</summary>
public sealed class XmlWriteException : InvalidOperationException
{
    internal XmlWriteException(string message, Exception? innerException = null)
        : base(message, innerException)
    {
    }

    /// <summary>The node at fault; null if the fault is not in a tree.</summary>
    public INode? Node { get; internal init; }

    /// <summary>The code point at fault; null if the fault is not one character's.</summary>
    public int? CodePoint { get; internal init; }

    /// <summary>The cause and the way out, without the place.</summary>
    internal string? Reason { get; private init; }

    internal static XmlWriteException For(string what, string reason, int? codePoint = null, INode? node = null) =>
        new($"Cannot write {what}: {reason}.") { Reason = reason, CodePoint = codePoint, Node = node };
}

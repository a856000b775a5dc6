namespace W3cDom;

/// <summary>What was to be written has no form in XML, or none that would be read back the same.</summary>
public sealed class XmlWriteException : InvalidOperationException
{
    internal XmlWriteException(XmlWriteErrorCode code, string cause, string? advice = null, Exception? innerException = null)
        : base(advice is null ? cause : $"{cause} {advice}", innerException) => (Code, Cause, Advice) = (code, cause, advice);

    /// <summary>Which kind of fault it is.</summary>
    public XmlWriteErrorCode Code { get; }

    /// <summary>The message without advice that names this library's API, for a program that gives its own.</summary>
    public string Cause { get; }

    /// <summary>The node at fault; null if the fault is not in a tree.</summary>
    public INode? Node { get; internal init; }

    /// <summary>The code point at fault; null if the fault is not one character's.</summary>
    public int? CodePoint { get; internal init; }

    /// <summary>The cause without the place.</summary>
    internal string? Reason { get; private init; }

    internal string? Advice { get; }

    internal static XmlWriteException For(
        XmlWriteErrorCode code, string what, string reason, int? codePoint = null, INode? node = null, string? advice = null) =>
        new(code, $"Cannot write {what}: {reason}.", advice) { Reason = reason, CodePoint = codePoint, Node = node };
}

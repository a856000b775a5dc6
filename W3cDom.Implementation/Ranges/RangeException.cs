namespace W3cDom.Ranges;

/// <summary>A call on a range broke a rule of DOM Level 2 Range, and changed nothing.</summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-2-Traversal-Range/ranges.html#RangeException"/>
public class RangeException : Exception
{
    /// <summary>Makes an exception whose message is the IDL's name for the code, a colon and <paramref name="message"/>.</summary>
    public RangeException(RangeExceptionCode code, string message)
        : base($"{IdlName(code)}: {message}")
    {
        Code = code;
    }

    /// <summary>Which rule was broken.</summary>
    public RangeExceptionCode Code { get; }

    private static string IdlName(RangeExceptionCode code) => code switch
    {
        RangeExceptionCode.BadBoundaryPoints => "BAD_BOUNDARYPOINTS_ERR",
        RangeExceptionCode.InvalidNodeType => "INVALID_NODE_TYPE_ERR",
        _ => $"Range error {code}",
    };
}

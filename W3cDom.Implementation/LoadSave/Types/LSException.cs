namespace W3cDom.LoadSave;

/// <summary>Reading or writing could not be finished.</summary>
/// <seealso href="https://www.w3.org/TR/DOM-Level-3-LS/load-save.html#LSException"/>
public class LSException : Exception
{
    /// <summary>Makes an exception whose message is the IDL's name for the code, a colon and <paramref name="message"/>.</summary>
    public LSException(LSExceptionCode code, string message, Exception? innerException = null)
        : base($"{IdlName(code)}: {message}", innerException)
    {
        Code = code;
    }

    /// <summary>Which of the two failed.</summary>
    public LSExceptionCode Code { get; }

    private static string IdlName(LSExceptionCode code) => code switch
    {
        LSExceptionCode.Parse => "PARSE_ERR",
        LSExceptionCode.Serialize => "SERIALIZE_ERR",
        _ => $"Load and Save error {code}",
    };
}

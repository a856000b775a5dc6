using W3cDom.Schema;

namespace W3cDom.Cli;

/// <summary>Prints what the parser finds in one file, in order and once each, and keeps the verdict.</summary>
internal sealed class Findings(Messages messages, string file, ParseOptions options, bool repairsAreErrors)
{
    private IReadOnlyList<XmlDiagnostic> listed = [];
    private int printed;

    public ExitCode Verdict { get; private set; }

    /// <summary>Takes the parser's list of diagnostics, which may go on growing.</summary>
    public void Follow(IReadOnlyList<XmlDiagnostic> diagnostics) => listed = diagnostics;

    /// <summary>Prints what the list has gained.</summary>
    public void PrintNew()
    {
        for (; printed < listed.Count; printed++)
        {
            Print(listed[printed]);
        }
    }

    /// <summary>Validity errors come here and not from the list, so that there is no limit to their number.</summary>
    public void Invalid(XmlDiagnostic diagnostic)
    {
        PrintNew();
        messages.Error(file, diagnostic);
        Verdict = ExitCode.BadDocument;
    }

    public void Invalid(SchemaError error)
    {
        PrintNew();
        messages.Error(file, error);
        Verdict = ExitCode.BadDocument;
    }

    public void Refused(XmlParseException fault)
    {
        PrintNew();
        messages.Error(file, fault);
        Verdict = ExitCode.BadDocument;
    }

    /// <summary>The rest of the file will not be read, so it cannot be called good.</summary>
    public void Abandon() => Verdict = Verdict == ExitCode.Success ? ExitCode.BadCall : Verdict;

    private void Print(XmlDiagnostic diagnostic)
    {
        bool isCutShort = diagnostic.Code == XmlParseErrorCode.DiagnosticLimit;

        // Once the list is full, any number of repairs may go unseen.
        bool mayBeRepair = diagnostic.Kind == XmlDiagnosticKind.Repair || (isCutShort && options.Recover);
        if (isCutShort)
        {
            diagnostic = diagnostic with { Cause = $"warnings and repairs after the first {options.MaxDiagnostics} are not listed." };
        }

        if (mayBeRepair && repairsAreErrors)
        {
            messages.Error(file, diagnostic);
            Verdict = ExitCode.BadDocument;
        }
        else if (isCutShort || diagnostic.Kind != XmlDiagnosticKind.Invalid)
        {
            messages.Warning(file, diagnostic);
        }
    }
}

using W3cDom.Level3;

namespace W3cDom.Conformance.DomSuite.Language;

/// <summary>The test language's <c>DOMErrorMonitor</c>: a handler that keeps all it is given.</summary>
internal sealed class ErrorMonitor : IDOMErrorHandler
{
    // In the IDL's order, from 1.
    private static readonly string[] Severities = ["SEVERITY_WARNING", "SEVERITY_ERROR", "SEVERITY_FATAL_ERROR"];

    public List<object> AllErrors { get; } = [];

    public static Func<Execution, Verdict> LowerSeverity(Construct c)
    {
        var monitor = c.Operand("obj");
        string name = c.OneOf("severity", Severities);
        int limit = Array.IndexOf(Severities, name) + 1;
        return run =>
        {
            IDOMError grave = ((ErrorMonitor)monitor(run)).AllErrors.Cast<IDOMError>().FirstOrDefault(error => (int)error.Severity >= limit);
            return new(grave is null, $"nothing as grave as {name}", grave?.Message);
        };
    }

    public bool HandleError(IDOMError domError)
    {
        AllErrors.Add(domError);
        return true;
    }
}

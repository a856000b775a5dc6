using W3cDom.Level3;

namespace W3cDom.LoadSave;

/// <summary>Takes the errors of one call to the handler, and decides when the call fails.</summary>
internal sealed class ErrorReport(LSExceptionCode code, Func<IDOMError, bool>? handler)
{
    private IDOMError? firstError;
    private volatile bool isAborted;

    public bool HasHandler => handler is not null;

    /// <summary>Tells of something after which the work can go on. It throws if the handler says stop.</summary>
    public void Add(IDOMError error)
    {
        firstError ??= error.Severity == ErrorSeverity.Warning ? null : error;
        if (handler?.Invoke(error) == false)
        {
            throw ExceptionFor(firstError ?? error);
        }

        ThrowIfAborted();
    }

    public void AddAll(IEnumerable<IDOMError> errors)
    {
        foreach (IDOMError error in errors)
        {
            Add(error);
        }
    }

    /// <summary>Tells of something that ends the work, and returns the exception to throw.</summary>
    public LSException Fail(IDOMError error)
    {
        handler?.Invoke(error);
        return ExceptionFor(error);
    }

    public void ThrowIfErrors()
    {
        ThrowIfAborted();
        if (firstError is not null)
        {
            throw ExceptionFor(firstError);
        }
    }

    /// <summary>May be called from any thread.</summary>
    public void Abort() => isAborted = true;

    public void ThrowIfAborted()
    {
        if (isAborted)
        {
            throw new LSException(code, "the parser was aborted.");
        }
    }

    private LSException ExceptionFor(IDOMError error)
    {
        IDOMLocator at = error.Location;
        string message = at.LineNumber < 1 ? error.Message : XmlDiagnostic.Format(error.Message, at.LineNumber, at.ColumnNumber, at.Uri);
        return new LSException(code, message, error.RelatedException);
    }
}

using W3cDom.Reading;
using W3cDom.Syntax;

namespace W3cDom;

/// <summary>The document is well-formed but breaks its DTD. The place, code and reason are those of the first error.</summary>
public sealed class XmlValidationException : XmlParseException
{
    internal XmlValidationException(IReadOnlyList<XmlDiagnostic> errors, (string Text, int Offset)? excerpt)
        : base(FaultOf(errors[0]), PlaceOf(errors[0]), excerpt) => Errors = errors;

    /// <summary>The validity errors in the order in which they were found, up to <see cref="ParseOptions.MaxDiagnostics"/>.</summary>
    public IReadOnlyList<XmlDiagnostic> Errors { get; }

    /// <inheritdoc/>
    public override string Message =>
        Errors.Count == 1 ? base.Message : $"{base.Message} ({Display.Number(Errors.Count - 1)} more in {nameof(Errors)}.)";

    private static Fault FaultOf(XmlDiagnostic error) => new(error.Code, error.Cause, error.Message);

    private static Place PlaceOf(XmlDiagnostic error) => new(error.Line, error.Column, error.SystemId);
}

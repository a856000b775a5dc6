using W3cDom.Syntax;

namespace W3cDom;

/// <summary>The document is well-formed but breaks its DTD. The place and the reason are those of the first error.</summary>
public sealed class XmlValidationException : XmlParseException
{
    internal XmlValidationException(IReadOnlyList<XmlDiagnostic> errors, (string Text, int Offset)? excerpt)
        : base(errors[0].Message, new Place(errors[0].Line, errors[0].Column, errors[0].SystemId), excerpt) => Errors = errors;

    /// <summary>The validity errors in the order in which they were found, up to <see cref="ParseOptions.MaxDiagnostics"/>.</summary>
    public IReadOnlyList<XmlDiagnostic> Errors { get; }

    /// <inheritdoc/>
    public override string Message => Errors.Count == 1 ? base.Message : $"{base.Message} ({Display.Number(Errors.Count - 1)} more in {nameof(Errors)}.)";
}

using W3cDom.Level3;
using W3cDom.Tree;

namespace W3cDom.LoadSave;

/// <summary>The parameters "validate" and "validate-if-schema", for one call.</summary>
internal sealed class Validation(LSConfiguration configuration)
{
    private readonly List<XmlDiagnostic> againstDtd = [];

    private bool IsAsked => configuration.Has(Switches.Validate) || configuration.Has(Switches.ValidateIfSchema);

    /// <summary>Has the parser check the DTD as it reads, for only it sees all that a DTD constrains.</summary>
    public ParseOptions Prepare(ParseOptions options) =>
        IsAsked ? options with { Validate = true, ValidationHandler = againstDtd.Add } : options;

    public IEnumerable<IDOMError> AfterParsing(DocumentImpl document, IEntityResolver? resolver) =>
        UsesDtd(document) ? againstDtd.Select(found => ParseErrors.Of(found, document.Uri)) : [];

    public IEnumerable<IDOMError> BeforeWriting(DocumentImpl document) => UsesDtd(document) ? new TreeValidation(document).Check() : [];

    private bool UsesDtd(DocumentImpl document) =>
        configuration.Has(Switches.Validate) || (IsAsked && document.Declarations is { Elements.Count: > 0 });
}

using W3cDom.Level3;

namespace W3cDom.LoadSave;

/// <summary>The parameters of a serializer.</summary>
internal sealed class SerializerConfiguration : LSConfiguration
{
    private const string CanonicalForm = "canonical-form";

    private readonly Parameter discardDefaultContent;
    private readonly Parameter formatPrettyPrint;
    private readonly Parameter xmlDeclaration;

    public SerializerConfiguration()
    {
        discardDefaultContent = AddFlag("discard-default-content", true);
        formatPrettyPrint = AddFlag("format-pretty-print", false);
        xmlDeclaration = AddFlag("xml-declaration", true);
        AddFixed("well-formed", true);
        AddFixed("datatype-normalization", false);

        // A serializer that has this must have it on at first, and would change a program's text unasked.
        AddFixed("normalize-characters", false);
    }

    public bool DiscardsDefaults => discardDefaultContent.IsOn;

    public bool Indents => formatPrettyPrint.IsOn;

    public bool Declares => xmlDeclaration.IsOn;

    /// <summary>Whether the output has namespace declarations where its names need them.</summary>
    public bool FixesNamespaces => Has(Switches.Namespaces | Switches.NamespaceDeclarations);

    /// <summary>Whether the declarations in the tree are left out.</summary>
    public bool DropsDeclarations => Has(Switches.Namespaces) && !Has(Switches.NamespaceDeclarations);

    // The canonical form turns these three off, and ends when one of them is turned on.
    protected override void OnSet(string name)
    {
        if (!Has(Switches.CanonicalForm))
        {
            return;
        }

        if (name == CanonicalForm)
        {
            discardDefaultContent.Value = formatPrettyPrint.Value = xmlDeclaration.Value = false;
        }
        else if (DiscardsDefaults || Indents || Declares)
        {
            SetParameter(CanonicalForm, false);
        }
    }
}

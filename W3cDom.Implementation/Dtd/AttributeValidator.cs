using W3cDom.Syntax;
using static W3cDom.XmlParseErrorCode;

namespace W3cDom.Dtd;

/// <summary>The validity constraints on the attributes in a tag, and on the IDs of the whole document.</summary>
internal sealed class AttributeValidator(IValidityReporter reporter, Declarations declarations, bool standalone, bool namespaceAware)
{
    private readonly HashSet<AttributeDecl> present = [];
    private readonly Dictionary<string, long> idLines = [];

    // The references to IDs that have not been seen yet.
    private readonly List<(string Id, Place Place)> forwardReferences = [];

    private string elementName = string.Empty;
    private ElementDecl? element;

    public void StartTag(string name, ElementDecl? declaration)
    {
        (elementName, element) = (name, declaration);
        present.Clear();
    }

    /// <summary>An attribute that stands in the tag. <paramref name="wasNormalized"/> says that its type changed its value.</summary>
    public void Specified(string name, string value, bool wasNormalized)
    {
        if (element?.FindAttribute(name) is not { } attribute)
        {
            reporter.Invalid(
                UndeclaredAttribute,
                $"{Describe(name)} is not declared. Add it to an ATTLIST declaration, or correct the name.");
            return;
        }

        if (attribute.IsRequired)
        {
            present.Add(attribute);
        }

        if (wasNormalized && standalone && attribute.IsExternalMarkup)
        {
            reporter.Invalid(NotStandalone, $"the spaces in {Describe(name)} are changed by a declaration {Validator.StandaloneWayOut}");
        }

        if (attribute.IsFixed && value != attribute.DefaultValue)
        {
            reporter.Invalid(
                InvalidAttributeValue,
                $"{Describe(name)} is fixed as {Display.Quote(attribute.DefaultValue)}, but is {Display.Quote(value)}.");
        }
        else if (AttributeValues.Requirement(attribute, value, namespaceAware) is { } requirement)
        {
            reporter.Invalid(InvalidAttributeValue, $"{Describe(name)} must be {requirement}, but is {Display.Quote(value)}.");
        }
        else
        {
            CheckNames(attribute, value);
        }
    }

    public void EndTag()
    {
        foreach (AttributeDecl attribute in element?.Required ?? [])
        {
            if (!present.Contains(attribute))
            {
                reporter.Invalid(MissingAttribute, $"{Describe(attribute.Name)} is required, but missing.");
            }
        }
    }

    /// <summary>An attribute that the tag lacks and the DTD supplies.</summary>
    public void Defaulted(string name)
    {
        if (element?.FindAttribute(name) is not { } attribute)
        {
            return;
        }

        if (standalone && attribute.IsExternalMarkup)
        {
            reporter.Invalid(NotStandalone, $"{Describe(name)} takes its default from {Validator.StandaloneWayOut}");
        }

        CheckNames(attribute, attribute.DefaultValue!);
    }

    public void EndDocument()
    {
        foreach ((string id, Place place) in forwardReferences.Where(reference => !idLines.ContainsKey(reference.Id)))
        {
            reporter.Invalid(UnknownId, $"no element has the ID {Display.Quote(id)}, which this attribute refers to.", place);
        }
    }

    // What the names in a value stand for: IDs are unique, and references lead somewhere.
    private void CheckNames(AttributeDecl attribute, string value)
    {
        switch (attribute.Type)
        {
            case AttributeType.ID when !idLines.TryAdd(value, reporter.Here.Line):
                string where = idLines[value] > 0 ? $" at line {idLines[value]}" : string.Empty;
                reporter.Invalid(DuplicateId, $"the ID {Display.Quote(value)} is already used{where}. Each must be unique.");
                break;
            case AttributeType.IDREF or AttributeType.IDREFS:
                forwardReferences.AddRange(value.Split(' ').Where(id => !idLines.ContainsKey(id)).Select(id => (id, reporter.Here)));
                break;
            case AttributeType.ENTITY or AttributeType.ENTITIES:
                const string WayOut = "Declare it with NDATA.";
                foreach (string entity in value.Split(' ').Where(entity => declarations.FindEntity(entity) is not { IsUnparsed: true }))
                {
                    reporter.Invalid(
                        InvalidAttributeValue,
                        $"{Describe(attribute.Name)} names {Display.Quote(entity)}, which is not an unparsed entity. {WayOut}");
                }

                break;
        }
    }

    private string Describe(string attribute) => $"the attribute {Display.Quote(attribute)} of {Display.Tag(elementName)}";
}

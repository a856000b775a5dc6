using W3cDom.Syntax;
using static W3cDom.XmlParseErrorCode;

namespace W3cDom.Dtd;

// The validity constraints on the attributes in a tag.
internal sealed partial class Validator
{
    private readonly HashSet<AttributeDecl> present = [];
    private readonly Dictionary<string, long> idLines = [];

    // The references to IDs that have not been seen yet.
    private readonly List<(string Id, Place Place)> forwardReferences = [];

    /// <summary>An attribute of the element that was started last. <paramref name="wasNormalized"/>: its type changed its value.</summary>
    public void Attribute(string name, string value, bool wasNormalized)
    {
        if (IsOff)
        {
            return;
        }

        if (Current?.FindAttribute(name) is not { } attribute)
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
            reporter.Invalid(NotStandalone, $"the spaces in {Describe(name)} are changed by a declaration {StandaloneWayOut}");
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

    public void EndAttributes()
    {
        foreach (AttributeDecl attribute in Current?.Required ?? [])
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
        if (Current?.FindAttribute(name) is not { } attribute)
        {
            return;
        }

        if (standalone && attribute.IsExternalMarkup)
        {
            reporter.Invalid(NotStandalone, $"{Describe(name)} takes its default from {StandaloneWayOut}");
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
                foreach (string entity in value.Split(' ').Where(entity => declarations!.FindEntity(entity) is not { IsUnparsed: true }))
                {
                    reporter.Invalid(
                        InvalidAttributeValue,
                        $"{Describe(attribute.Name)} names {Display.Quote(entity)}, which is not an unparsed entity. Declare it with NDATA.");
                }

                break;
        }
    }

    private string Describe(string attribute) => $"the attribute {Display.Quote(attribute)} of {Display.Tag(open[^1].Name)}";
}

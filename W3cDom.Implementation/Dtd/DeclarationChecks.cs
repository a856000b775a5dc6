using W3cDom.Syntax;
using static W3cDom.XmlParseErrorCode;

namespace W3cDom.Dtd;

/// <summary>The validity constraints on a DTD's own attribute and notation declarations.</summary>
internal sealed class DeclarationChecks(Declarations declarations, bool namespaceAware)
{
    private readonly HashSet<(ElementDecl Element, AttributeType Type)> singular = [];

    // These can be judged only at the end, because declarations come in any order.
    private readonly List<(string Name, Place Place)> usedNotations = [];
    private readonly List<(ElementDecl Element, Place Place)> notationHolders = [];

    public void Attribute(ElementDecl element, AttributeDecl attribute, IValidityReporter here)
    {
        string what = $"the attribute {Display.Quote(attribute.Name)} of {Display.Tag(element.Name)}";
        if (attribute.Type is AttributeType.ID or AttributeType.NOTATION && !singular.Add((element, attribute.Type)))
        {
            here.Invalid(InvalidDtd, $"{what} is its second of type {attribute.Type}, but an element can have only one.");
        }

        if (attribute.DefaultValue is { } value)
        {
            if (attribute.Type == AttributeType.ID)
            {
                here.Invalid(InvalidDtd, $"{what} is an ID, so it cannot have a default. Make it #IMPLIED or #REQUIRED.");
            }
            else if (AttributeValues.Requirement(attribute, value, namespaceAware) is { } requirement)
            {
                here.Invalid(InvalidDtd, $"the default {Display.Quote(value)} of {what} must be {requirement}.");
            }
        }

        bool fitsXmlSpace = attribute.Type == AttributeType.Enumeration && attribute.Choices!.IsSubsetOf(["default", "preserve"]);
        if (attribute.Name == "xml:space" && !fitsXmlSpace)
        {
            here.Invalid(InvalidDtd, $"{what} must be declared as (default|preserve), or as one of those two.");
        }

        if (attribute.Type == AttributeType.NOTATION)
        {
            notationHolders.Add((element, here.Here));
            foreach (string notation in attribute.Choices!)
            {
                UsesNotation(notation, here);
            }
        }
    }

    public void UsesNotation(string name, IValidityReporter here) => usedNotations.Add((name, here.Here));

    public void End(IValidityReporter reporter)
    {
        bool IsMissing(string notation) => !declarations.IsIncomplete && !declarations.Notations.ContainsKey(notation);
        foreach ((string name, Place place) in usedNotations.Where(use => IsMissing(use.Name)))
        {
            reporter.Invalid(InvalidDtd, $"the notation {Display.Quote(name)} is not declared. Add a NOTATION declaration.", place);
        }

        foreach ((ElementDecl element, Place place) in notationHolders.Where(holder => holder.Element.Content?.Kind == ContentKind.Empty))
        {
            reporter.Invalid(
                InvalidDtd,
                $"{Display.Tag(element.Name)} is declared EMPTY, so it cannot have an attribute of type NOTATION.",
                place);
        }
    }
}

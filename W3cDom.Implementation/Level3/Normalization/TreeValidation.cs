using W3cDom.Dtd;
using W3cDom.Syntax;
using W3cDom.Tree;

namespace W3cDom.Level3;

/// <summary>"validate": shows the tree to the parser's <see cref="Validator"/>, as if it were being read.</summary>
internal sealed class TreeValidation(DocumentImpl document) : IValidityReporter
{
    private readonly List<Finding> found = [];
    private readonly List<NodeImpl> asked = [];
    private NodeImpl current = document;

    // The validator keeps a place to report on it later. Here that must lead back to a node, so the column is an index.
    public Place Here
    {
        get
        {
            asked.Add(current);
            return new Place(current.Position?.Line ?? 0, asked.Count - 1);
        }
    }

    public void Invalid(XmlParseErrorCode code, string message) => Invalid(message);

    public void Invalid(XmlParseErrorCode code, string message, Place place)
    {
        current = asked[(int)place.Column];
        Invalid(message);
    }

    public List<Finding> Check()
    {
        var validator = new Validator(this, document.IsNamespaceAware);
        if (document.Declarations is { } dtd)
        {
            validator.Use(dtd, document.XmlStandalone);
        }

        if (document.Declarations is { IsIncomplete: true })
        {
            Invalid("a part of the DTD was not read, so the document cannot be validated. Parse it with a Resolver.");
        }

        if (document.DocumentElement is null)
        {
            Invalid("the document has no root element.");
        }

        foreach ((NodeImpl node, bool isEnd) in Walks.StartsAndEnds(document))
        {
            current = node;
            if (!isEnd)
            {
                Show(validator, node);
            }
            else if (node is ElementImpl)
            {
                validator.EndElement();
            }
        }

        validator.EndDocument();
        return found;
    }

    private void Invalid(string message) => found.Add(new Finding(current, "validation-error", message));

    private void Show(Validator validator, NodeImpl node)
    {
        switch (node)
        {
            case ElementImpl element:
                ShowStartTag(validator, element);
                break;
            case PlainTextImpl text when XmlChars.IsWhitespace(text.Data):
                validator.Whitespace();
                break;
            case TextImpl:
                validator.Text(node.Describe());
                break;
            default:
                validator.Markup(node.Describe());
                break;
        }
    }

    private void ShowStartTag(Validator validator, ElementImpl element)
    {
        validator.StartElement(element.TagName);
        foreach (AttrImpl attribute in Walks.AttributesOf(element))
        {
            current = attribute;
            if (!attribute.Specified)
            {
                // A default that came from XML Schema is nothing to the DTD.
                if (attribute.Declaration?.DefaultValue is not null)
                {
                    validator.Attributes?.Defaulted(attribute.Name);
                }

                continue;
            }

            string value = attribute.Declaration is { Type: not AttributeType.CDATA }
                ? string.Join(' ', attribute.Value.Split(' ', StringSplitOptions.RemoveEmptyEntries))
                : attribute.Value;
            validator.Attributes?.Specified(attribute.Name, value, wasNormalized: value != attribute.Value);
        }

        current = element;
        validator.Attributes?.EndTag();
    }
}

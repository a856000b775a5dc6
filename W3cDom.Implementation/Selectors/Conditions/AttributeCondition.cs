using W3cDom.Tree;

namespace W3cDom.Selectors;

/// <summary>An attribute selector, or <c>#id</c> or <c>.class</c>, which stand for one.</summary>
/// <param name="pattern">Null if any value will do.</param>
internal sealed class AttributeCondition(NamePattern name, ValuePattern? pattern) : Condition
{
    // A parser puts an attribute in a namespace only if it has a colon or is xmlns. Any other can be read without making its node.
    private readonly bool isPlainName = name is { NamespaceURI: "", LocalName: not "xmlns" and { } local } && !local.Contains(':');

    public override bool Matches(ElementImpl element, Matcher matcher)
    {
        if (!element.HasAttributes())
        {
            return false;
        }

        if (isPlainName && !element.HasMadeAttributes)
        {
            return element.FindAttributeValue(name.LocalName!) is { } value && (pattern is null || pattern.Matches(value));
        }

        for (AttrImpl? attribute = element.FirstAttribute; attribute is not null; attribute = attribute.NextAttribute)
        {
            if (name.Matches(attribute.QName) && (pattern is null || pattern.Matches(attribute.Value)))
            {
                return true;
            }
        }

        return false;
    }
}

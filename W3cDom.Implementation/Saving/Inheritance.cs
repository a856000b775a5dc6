using W3cDom.Syntax;
using W3cDom.Tree;
using W3cDom.Writing;

namespace W3cDom.Saving;

/// <summary>What still bears on an element that is written without its ancestors.</summary>
internal static class Inheritance
{
    /// <summary>Call when the element's own attributes have been written.</summary>
    public static void Apply(MarkupWriter writer, ElementImpl element)
    {
        if (element.Parent is null or DocumentImpl)
        {
            return;
        }

        if (writer.IsIndenting && InheritedXmlAttributes(element).Any(attribute => attribute is { Name: "xml:space", Value: "preserve" }))
        {
            writer.KeepWhitespace();
        }

        if (!writer.Format.Options.Canonical || writer.Depth > 1)
        {
            return;
        }

        InheritNamespaces(writer, element);
        if (!writer.Format.Options.Exclusive)
        {
            writer.Scope.HasUnwritten = true;
            foreach (AttrImpl attribute in InheritedXmlAttributes(element))
            {
                writer.Attribute(attribute.QName, attribute.Value);
            }
        }
    }

    // The ancestors' start tags are written to no purpose but to learn what they would declare, fix-up included.
    private static void InheritNamespaces(MarkupWriter writer, ElementImpl element)
    {
        var ancestors = new Stack<ElementImpl>();
        for (NodeImpl? above = Expanded.Parent(element); above is ElementImpl ancestor; above = Expanded.Parent(ancestor))
        {
            ancestors.Push(ancestor);
        }

        var format = new OutputFormat(null, null, toBytes: false) { IsXml11 = element.Document.IsXml11 };
        using var trial = new MarkupWriter(format, isDocument: false, inLines: false) { NamespaceAware = false };
        foreach (ElementImpl ancestor in ancestors)
        {
            trial.StartElement(ancestor.QName);
            for (AttrImpl? attribute = ancestor.FirstAttribute; attribute is not null; attribute = attribute.NextAttribute)
            {
                trial.Attribute(attribute.QName, XmlNamespaces.DeclaredPrefix(attribute.Name) is null ? null : attribute.Value);
            }

            trial.CloseStartTag();
        }

        writer.Scope.BindAllOf(trial.Scope);
    }

    private static IEnumerable<AttrImpl> InheritedXmlAttributes(ElementImpl element)
    {
        var seen = new HashSet<string>();
        for (NodeImpl? node = element; node is not null; node = node.Parent)
        {
            for (AttrImpl? attribute = (node as ElementImpl)?.FirstAttribute; attribute is not null; attribute = attribute.NextAttribute)
            {
                if (NameInXmlNamespace(attribute) is { } name && seen.Add(name) && node != element)
                {
                    yield return attribute;
                }
            }
        }
    }

    // Whatever prefix such an attribute has in the tree, it is written with "xml".
    private static string? NameInXmlNamespace(AttrImpl attribute) =>
        attribute.NamespaceURI == XmlNamespaces.Xml ? attribute.LocalName
        : attribute.Name.StartsWith("xml:", StringComparison.Ordinal) ? attribute.Name["xml:".Length..]
        : null;
}

using W3cDom.Dtd;
using W3cDom.Syntax;
using W3cDom.Tree;
using W3cDom.Writing;

namespace W3cDom.Saving;

// The attributes of an element that is a node.
internal sealed partial class TreeWriter
{
    private void WriteAttributes(ElementImpl element)
    {
        ElementEffects? effects = Dtd.For(element.QName);
        if (element.AttributeSlot.IsUntouched(out RowStore? rows) && RowWalker.CanWalk(rows))
        {
            rowWalker.WriteAttributes(rows, element.RowIndex, effects);
        }
        else if (element.HasAttributes())
        {
            WriteAttributeNodes(element, effects);
        }

        effects?.ImplyMissing(writer, element);
        if (element == top)
        {
            Inherit(element);
        }
    }

    private void WriteAttributeNodes(ElementImpl element, ElementEffects? effects)
    {
        for (AttrImpl? attribute = element.FirstAttribute; attribute is not null; attribute = attribute.NextAttribute)
        {
            current = attribute;
            if (attribute.Specified || effects?.TrySupply(writer, attribute.QName, attribute.Value) != true)
            {
                if (effects is { Declaration.HasTokenizedAttributes: true })
                {
                    RequireNormalized(attribute, effects.Declaration);
                }

                WriteAttribute(attribute);
            }
        }

        current = element;
    }

    private void WriteAttribute(AttrImpl attribute)
    {
        // The writer has to read a namespace declaration's value, which it could not do through a reference.
        if (!attribute.HasMadeChildren || XmlNamespaces.DeclaredPrefix(attribute.Name) is not null)
        {
            writer.Attribute(attribute.QName, attribute.Value);
            return;
        }

        writer.StartAttribute(attribute.QName);
        for (NodeImpl? node = attribute.First; node is not null;)
        {
            if (node is EntityReferenceImpl reference && Dtd.KeepsReference(reference, inAttribute: true))
            {
                writer.AttributeReference(reference.NodeName);
                node = node.FollowingSubtree(attribute);
            }
            else
            {
                writer.AttributeText((node as TextImpl)?.Data);
                node = node.Following(attribute);
            }
        }

        writer.EndAttribute();
    }

    // Not even character references protect spaces in a value whose type is not CDATA.
    private static void RequireNormalized(AttrImpl attribute, ElementDecl declaration)
    {
        string value = attribute.Value;
        if ((value is [' ', ..] or [.., ' '] || value.Contains("  ", StringComparison.Ordinal))
            && declaration.FindAttribute(attribute.Name) is { Type: not AttributeType.CDATA })
        {
            throw XmlWriteException.For("the attribute", $"by its type in the DTD, a parser would drop spaces from {Display.Quote(value)}. Trim it, and leave single spaces", ' ');
        }
    }

    /// <summary>Takes over from the ancestors, which are not written, what still bears on an element.</summary>
    private void Inherit(ElementImpl element)
    {
        if (element.Parent is null or DocumentImpl)
        {
            return;
        }

        if (writer.IsIndenting && InheritedXmlAttributes(element).Any(attribute => attribute is { Name: "xml:space", Value: "preserve" }))
        {
            writer.KeepWhitespace();
        }

        if (writer.Format.Options.Canonical && writer.Depth == 1)
        {
            InheritNamespaces(element);
            foreach (AttrImpl attribute in InheritedXmlAttributes(element))
            {
                writer.Attribute(attribute.QName, attribute.Value);
            }
        }
    }

    // The ancestors' start tags are written to no purpose but to learn what they would declare, fix-up included.
    private void InheritNamespaces(ElementImpl element)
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
        writer.Scope.HasUnwritten = true;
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

using W3cDom.Dtd;
using W3cDom.Syntax;
using W3cDom.Tree;

namespace W3cDom.Adapters;

// The attributes of an element that is a node.
internal sealed partial class TreeWriter
{
    private void WriteAttributes(ElementImpl element)
    {
        ElementEffects? effects = Dtd.For(element.QName);
        if (element.HasUntouchedAttributes(out RowStore? rows) && RowWalker.CanWalk(rows))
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
            foreach ((string prefix, string uri) in NamespaceScope.InScope(element))
            {
                writer.Attribute(new NodeName(XmlNamespaces.DeclarationName(prefix)), uri);
            }

            foreach (AttrImpl attribute in InheritedXmlAttributes(element))
            {
                writer.Attribute(attribute.QName, attribute.Value);
            }
        }
    }

    private static IEnumerable<AttrImpl> InheritedXmlAttributes(ElementImpl element)
    {
        var seen = new HashSet<string>();
        for (NodeImpl? node = element; node is not null; node = node.Parent)
        {
            for (AttrImpl? attribute = (node as ElementImpl)?.FirstAttribute; attribute is not null; attribute = attribute.NextAttribute)
            {
                if (attribute.Name.StartsWith("xml:", StringComparison.Ordinal) && seen.Add(attribute.Name) && node != element)
                {
                    yield return attribute;
                }
            }
        }
    }
}

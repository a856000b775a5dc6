using W3cDom.Dtd;
using W3cDom.Syntax;
using W3cDom.Tree;
using W3cDom.Writing;

namespace W3cDom.Saving;

/// <summary>Hands the attributes of an element that is a node to the writer.</summary>
internal sealed class AttributeWriter(MarkupWriter writer, DtdEffects dtd, RowWalker rowWalker)
{
    /// <summary>The attribute that is being written, to name it if that fails.</summary>
    public AttrImpl? Current { get; private set; }

    public void WriteAll(ElementImpl element)
    {
        ElementEffects? effects = dtd.For(element.QName);
        if (element.AttributeSlot.IsUntouched(out RowStore? rows) && RowWalker.CanWalk(rows))
        {
            rowWalker.WriteAttributes(rows, element.RowIndex, effects);
        }
        else if (element.HasAttributes())
        {
            WriteAttributeNodes(element, effects);
        }

        effects?.ImplyMissing(writer, element);
    }

    private void WriteAttributeNodes(ElementImpl element, ElementEffects? effects)
    {
        for (AttrImpl? attribute = element.FirstAttribute; attribute is not null; attribute = attribute.NextAttribute)
        {
            Current = attribute;
            if (attribute.Specified || effects?.TrySupply(writer, attribute.QName, attribute.Value) != true)
            {
                if (effects is { Declaration.HasTokenizedAttributes: true })
                {
                    RequireNormalized(attribute, effects.Declaration);
                }

                Write(attribute);
            }
        }

        Current = null;
    }

    public void Write(AttrImpl attribute)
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
            if (node is EntityReferenceImpl reference && dtd.KeepsReference(reference, inAttribute: true))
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
            throw XmlWriteException.For(
                XmlWriteErrorCode.UnnormalizedAttribute,
                "the attribute",
                $"by its type in the DTD, a parser would drop spaces from {Display.Quote(value)}. Trim it, and leave single spaces",
                ' ');
        }
    }
}

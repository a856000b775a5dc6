using W3cDom.Dtd;
using W3cDom.Reading;
using W3cDom.Syntax;
using W3cDom.Writing;

namespace W3cDom.Saving;

/// <summary>
/// Hands a pull reader's nodes to a writer one at a time. Defaults and references are left to the DTD where that was copied too.
/// </summary>
internal sealed class ReaderCopier(XmlPullReader reader, MarkupWriter writer, Declarations? written)
{
    // The reference depth of the reference that was last written as "&name;", whose content is not to be written as well.
    private int insideReference = int.MaxValue;

    public XmlPullReader Reader => reader;

    public DtdEffects Dtd { get; } = new(writer, null) { Written = written };

    private Tokenizer Tokenizer => reader.Tokenizer;

    // Recovery may yet have to mend an entity's text, and then a reference to it could not be read back.
    private bool EntitiesAreInOutput => Dtd.Written == Tokenizer.Declarations && !Tokenizer.Options.Recover;

    public void CopyCurrent()
    {
        if (Tokenizer.ReferenceDepth - (reader.Kind == TokenKind.StartEntity ? 1 : 0) >= insideReference)
        {
            return;
        }

        insideReference = int.MaxValue;
        writer.NamespaceAware = Tokenizer.Options.NamespaceAware;
        switch (reader.NodeType)
        {
            case PullNodeType.Element:
                CopyStartTag();
                break;
            case PullNodeType.EndElement:
                writer.EndElement();
                break;
            case PullNodeType.Attribute:
                CopyAttribute(reader.CurrentAttribute);
                break;
            case PullNodeType.Text when writer.Depth > 0:
                writer.Text(reader.Utf8Value);
                break;
            case PullNodeType.Text:
                writer.Text(reader.ValueSpan);
                break;
            case PullNodeType.CDATASection:
                writer.CData(reader.ValueSpan);
                break;
            case PullNodeType.Comment:
                writer.Comment(reader.ValueSpan);
                break;
            case PullNodeType.ProcessingInstruction:
                writer.ProcessingInstruction(reader.Name, reader.ValueSpan);
                break;
            case PullNodeType.EntityReference when KeepsReference(reader.Name):
                writer.EntityReference(reader.Name);
                insideReference = Tokenizer.ReferenceDepth;
                break;
            case PullNodeType.DocumentType when writer.IsDocument && writer.Depth == 0 && !writer.Format.Options.Canonical:
                Declarations doctype = Tokenizer.Declarations!;
                writer.Doctype(doctype.Name, doctype.PublicId, doctype.SystemId, doctype.InternalSubset);
                Dtd.Written = doctype;
                break;
        }
    }

    private void CopyStartTag()
    {
        writer.StartElement(Tokenizer.StartName);
        ElementEffects? effects = Dtd.For(Tokenizer.StartName);
        foreach (ref readonly AttributeToken attribute in Tokenizer.Attributes.All)
        {
            if (!attribute.IsDefaulted || effects?.TrySupply(writer, attribute.Name, Tokenizer.Attributes.StringOf(attribute)) != true)
            {
                CopyAttribute(attribute);
            }
        }

        effects?.ImplyMissing(writer, null);
        if (Tokenizer.IsEmptyElement)
        {
            writer.EndElement();
        }
    }

    private void CopyAttribute(in AttributeToken attribute)
    {
        ReadOnlySpan<byte> value = Tokenizer.Attributes.ValueOf(attribute);
        writer.StartAttribute(attribute.Name);
        int done = 0;
        foreach (ReferenceSpan span in attribute.Name.NamespaceURI == XmlNamespaces.Xmlns ? [] : attribute.References ?? [])
        {
            if (KeepsReference(span.Name))
            {
                writer.AttributeText(value[done..span.Start]);
                writer.AttributeReference(span.Name);
                done = span.Start + span.Length;
            }
        }

        writer.AttributeText(value[done..]);
        writer.EndAttribute();
    }

    // False to write the content instead. A reference whose content was never read cannot be replaced by it.
    private bool KeepsReference(string name)
    {
        bool wasRead = Tokenizer.Declarations?.FindEntity(name)?.Text is not null;
        bool canReference = Dtd.CanReference(name);
        if (!wasRead && !canReference)
        {
            throw MarkupWriter.UndeclaredEntity(name);
        }

        return canReference && (EntitiesAreInOutput || !wasRead);
    }
}

using System.Text;
using W3cDom.Dtd;

namespace W3cDom.Reading;

// What a start tag means, once all of it has been scanned: normalized values, the DTD's defaults, and validity.
internal sealed partial class Tokenizer
{
    private AttributeValueReader ValueReader => field ??= new AttributeValueReader(Reporter, Entities);

    private TokenKind CompleteStartTag(Symbol element)
    {
        ElementDecl? declaration = Declarations?.FindElement(element.Text);
        bool dtdMatters = validator is not null || declaration is { AffectsAttributes: true };
        ValidatorAt(tokenStart)?.StartElement(element.Text);
        scratch.Length = 0;
        foreach (ref AttributeToken attribute in attributes.AsSpan(0, attributeCount))
        {
            if (attribute.IsRaw)
            {
                int start = scratch.Length;
                attribute.References = ValueReader.Read(source, attribute.Start, attribute.Start + attribute.Length, scratch);
                MoveToScratch(ref attribute, start);
            }

            if (dtdMatters)
            {
                ApplyDeclaration(ref attribute, declaration?.FindAttribute(attribute.Symbol.Text));
            }
        }

        if (dtdMatters && declaration is not null)
        {
            ValidatorAt(tokenStart)?.EndAttributes();
            AddDefaults(element, declaration);
        }

        bool isPlain = ResolveNames(element) && !dtdMatters;
        element.ElementIsPlainUntil = isPlain ? Namespaces.Epoch : 0;
        NoteXmlSpace();
        if (IsEmptyElement)
        {
            ValidatorAt(tokenStart)?.EndElement();
        }

        UpdateShortCutFloor();
        phase = IsEmptyElement ? Phase.LeavingElement : Phase.Content;
        return TokenKind.StartElement;
    }

    private void ApplyDeclaration(ref AttributeToken attribute, AttributeDecl? declaration)
    {
        int length = attribute.Length;
        if (declaration is { Type: not AttributeType.CDATA } && ValueOf(attribute).Contains((byte)' '))
        {
            int start = scratch.Length;
            scratch.Append(ValueOf(attribute));
            scratch.Collapse(start, " "u8);
            MoveToScratch(ref attribute, start);

            // Once spaces are gone, the parts of the value no longer line up with its references.
            attribute.References = attribute.Length == length ? attribute.References : null;
        }

        ValidatorAt(attribute.Position)?.Attribute(attribute.Symbol.Text, Encoding.UTF8.GetString(ValueOf(attribute)), wasNormalized: attribute.Length != length);
    }

    private void AddDefaults(Symbol element, ElementDecl declaration)
    {
        element.Defaults ??= [.. declaration.Defaults.Select(attribute => (symbols.Intern(attribute.Name), Encoding.UTF8.GetBytes(attribute.DefaultValue!)))];
        foreach ((Symbol name, byte[] value) in element.Defaults)
        {
            if (name.LastTag != tagNumber)
            {
                Entities.Spend(name.Length + value.Length + 4, source, tokenStart);
                AddSupplied(name, value, isDefault: true);
                ValidatorAt(tokenStart)?.Defaulted(name.Text);
            }
        }
    }

    // Adds an attribute that does not stand in the tag.
    private void AddSupplied(Symbol name, ReadOnlySpan<byte> value, bool isDefault)
    {
        var attribute = new AttributeToken { Symbol = name, Position = tokenStart, IsDefaulted = isDefault };
        int start = scratch.Length;
        scratch.Append(value);
        MoveToScratch(ref attribute, start);
        AddAttribute(attribute);
    }

    private void MoveToScratch(ref AttributeToken attribute, int start) =>
        (attribute.Start, attribute.Length, attribute.InScratch, attribute.IsRaw) = (start, scratch.Length - start, true, false);

    private void NoteXmlSpace()
    {
        for (int i = 0; options.Whitespace != WhitespaceMode.Keep && i < attributeCount; i++)
        {
            if (attributes[i].Symbol.Text == "xml:space")
            {
                attributes[i].Symbol.AttributeIsPlainUntil = 0;
                (spaceScopes ??= new()).Push((Level, ValueOf(attributes[i]).SequenceEqual("preserve"u8)));
            }
        }
    }
}

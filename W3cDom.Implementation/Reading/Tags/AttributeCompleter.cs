using System.Text;
using W3cDom.Dtd;

namespace W3cDom.Reading;

/// <summary>Gives the attributes of a scanned start tag their values: it normalizes them, validates them and adds the defaults.</summary>
internal readonly struct AttributeCompleter(
    TextWindow window, SymbolTable symbols, AttributeList attributes, EntityExpander expander, Validation? validation)
{
    /// <summary>Returns whether the DTD has a say in such tags, so that none of them can take the short cut.</summary>
    public bool Complete(Symbol element, ElementDecl? declaration)
    {
        bool dtdMatters = validation is not null || declaration is { AffectsAttributes: true };
        attributes.Scratch.Length = 0;
        foreach (ref AttributeToken attribute in attributes.All)
        {
            if (attribute.IsRaw)
            {
                Normalize(ref attribute);
            }

            if (dtdMatters)
            {
                ApplyType(ref attribute, declaration?.FindAttribute(attribute.Symbol.Text));
            }
        }

        if (dtdMatters && declaration is not null)
        {
            validation?.AtToken().Attributes?.EndTag();
            AddDefaults(element, declaration);
        }

        return dtdMatters;
    }

    private void Normalize(ref AttributeToken attribute)
    {
        ByteBuffer scratch = attributes.Scratch;
        int start = scratch.Length;
        int end = attribute.Start + attribute.Length;
        attribute.References = expander.ValueReader.Read(window.Source, attribute.Start, end, scratch);
        attribute.MoveToScratch(start, scratch.Length - start);
    }

    private void ApplyType(ref AttributeToken attribute, AttributeDecl? declaration)
    {
        int length = attribute.Length;
        if (declaration is { Type: not AttributeType.CDATA } && attributes.ValueOf(attribute).Contains((byte)' '))
        {
            ByteBuffer scratch = attributes.Scratch;
            int start = scratch.Length;
            scratch.Append(attributes.ValueOf(attribute));
            scratch.Collapse(start, " "u8);
            attribute.MoveToScratch(start, scratch.Length - start);
        }

        // Once spaces are gone, the parts of the value no longer line up with its references.
        bool lostSpaces = attribute.Length != length;
        if (lostSpaces)
        {
            attribute.References = null;
        }

        validation?.At(attribute.Position).Attributes?.Specified(attribute.Symbol.Text, attributes.StringOf(attribute), lostSpaces);
    }

    private void AddDefaults(Symbol element, ElementDecl declaration)
    {
        element.Defaults ??= InternDefaults(declaration.Defaults);
        foreach ((Symbol name, byte[] value) in element.Defaults)
        {
            if (!attributes.Has(name))
            {
                // It counts for what it would take in the tag.
                expander.Spend(name.Length + value.Length + " =\"\"".Length, window.Source, window.TokenStart);
                attributes.Supply(name, value, isDefault: true);
                validation?.AtToken().Attributes?.Defaulted(name.Text);
            }
        }
    }

    private (Symbol Name, byte[] Value)[] InternDefaults(List<AttributeDecl> declared)
    {
        var defaults = new (Symbol Name, byte[] Value)[declared.Count];
        for (int i = 0; i < defaults.Length; i++)
        {
            defaults[i] = (symbols.Intern(declared[i].Name), Encoding.UTF8.GetBytes(declared[i].DefaultValue!));
        }

        return defaults;
    }
}

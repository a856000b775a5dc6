using System.Text;
using W3cDom.Dtd;
using W3cDom.Loading;

namespace W3cDom.Saving;

/// <summary>
/// Writes a start tag that the writer has spelled in its plain way, but laid out as the old tag was. The writer has decided all names
/// and values. An attribute that the old tag had too keeps its spacing and quotes, and a new one takes after its neighbour.
/// </summary>
internal sealed class TagSpeller(SourceFile source, SplicedText output, ValueSpeller values)
{
    private readonly TagParts plain = new();
    private Dictionary<string, int>? oldIndexes;

    /// <summary>The tag that <see cref="Rewrite"/> was last given.</summary>
    public TagParts Old { get; } = new();

    /// <summary>Writes a tag that has no old spelling, up to the end of its last attribute.</summary>
    public void WriteNew(ReadOnlySpan<byte> written)
    {
        plain.Read(written, 0);
        output.Add(written[..plain.Name.End]);
        foreach (TagParts.Attribute attribute in plain.Attributes)
        {
            AddAttribute(written, attribute, null);
        }
    }

    /// <summary>Writes a tag up to the end of its last attribute. True if it has the old name and declares the old namespaces.</summary>
    public bool Rewrite(ReadOnlySpan<byte> written, int oldStart, ElementDecl? declaration)
    {
        ReadOnlySpan<byte> text = source.Text;
        plain.Read(written, 0);
        Old.Read(text, oldStart);
        oldIndexes = null;
        bool keepsName = plain.Name.In(written).SequenceEqual(Old.Name.In(text));
        CopyOrAdd(written[..plain.Name.End], new SourceSpan(oldStart, Old.Name.End));

        // Fix-up puts the declarations that it adds first. Here they go last, so that the other attributes stay where they are.
        List<TagParts.Attribute>? newDeclarations = null;
        int keptDeclarations = 0;
        bool changesDeclaration = false;
        int next = 0;
        foreach (TagParts.Attribute attribute in plain.Attributes)
        {
            ReadOnlySpan<byte> name = attribute.Name.In(written);
            int index = IndexInOld(name, next);
            if (index >= 0)
            {
                bool isSame = RewriteAttribute(written, attribute, Old.Attributes[index], declaration);
                keptDeclarations += IsDeclaration(name) ? 1 : 0;
                changesDeclaration |= IsDeclaration(name) && !isSame;
                next = index + 1;
            }
            else if (IsDeclaration(name))
            {
                (newDeclarations ??= []).Add(attribute);
            }
            else
            {
                AddAttribute(written, attribute, Neighbour(next));
            }
        }

        foreach (TagParts.Attribute attribute in newDeclarations ?? [])
        {
            AddAttribute(written, attribute, Neighbour(Old.Attributes.Count));
        }

        return keepsName && newDeclarations is null && !changesDeclaration && keptDeclarations == CountOldDeclarations();
    }

    /// <summary>Takes the old bytes where they are the same, since a legacy encoding may have two ways to write them.</summary>
    public void CopyOrAdd(ReadOnlySpan<byte> written, SourceSpan before)
    {
        if (written.SequenceEqual(before.In(source.Text)))
        {
            output.Copy(before);
        }
        else
        {
            output.Add(written);
        }
    }

    private static bool IsDeclaration(ReadOnlySpan<byte> name) => name.SequenceEqual("xmlns"u8) || name.StartsWith("xmlns:"u8);

    private int CountOldDeclarations() => Old.Attributes.Count(attribute => IsDeclaration(attribute.Name.In(source.Text)));

    // The attribute at a new one's place, or else the last. The first often shares the name's line, and so says least about the layout.
    private TagParts.Attribute? Neighbour(int index) =>
        Old.Attributes.Count == 0 ? null : Old.Attributes[Math.Min(index, Old.Attributes.Count - 1)];

    private int IndexInOld(ReadOnlySpan<byte> name, int likely)
    {
        if (likely < Old.Attributes.Count && name.SequenceEqual(Old.Attributes[likely].Name.In(source.Text)))
        {
            return likely;
        }

        oldIndexes ??= Old.Attributes.Index().ToDictionary(old => Encoding.UTF8.GetString(old.Item.Name.In(source.Text)), old => old.Index);
        return oldIndexes.GetValueOrDefault(Encoding.UTF8.GetString(name), -1);
    }

    private bool RewriteAttribute(
        ReadOnlySpan<byte> written, TagParts.Attribute attribute, TagParts.Attribute old, ElementDecl? declaration)
    {
        bool isTokens = declaration is { HasTokenizedAttributes: true }
            && declaration.FindAttribute(Encoding.UTF8.GetString(attribute.Name.In(written))) is { Type: not AttributeType.CDATA };
        bool isDeclaration = IsDeclaration(attribute.Name.In(written));
        output.Copy(old.Space.Start, old.Value.Start);
        bool isSame = values.WriteAttribute(attribute.Value.In(written), old.Value, source.Text[old.Value.End], isTokens, isDeclaration);
        output.Copy(old.Value.End, old.Value.End + 1);
        return isSame;
    }

    private void AddAttribute(ReadOnlySpan<byte> written, TagParts.Attribute attribute, TagParts.Attribute? neighbour)
    {
        byte quote = neighbour is { } known ? source.Text[known.Value.End] : source.Habits.Quote;
        SourceSpan space = neighbour?.Space ?? default;
        int lineEnd = space.In(source.Text).LastIndexOfAny((byte)'\n', (byte)'\r');
        if (lineEnd < 0)
        {
            output.Add(" "u8);
        }
        else
        {
            // The neighbour's own line end and indentation, without the blank lines before them.
            bool isPair = space.In(source.Text)[..(lineEnd + 1)].EndsWith("\r\n"u8);
            output.Copy(space.Start + lineEnd - (isPair ? 1 : 0), space.End);
        }

        output.Add(attribute.Name.In(written));
        output.Add([(byte)'=', quote]);
        values.WriteAttribute(attribute.Value.In(written), default, quote);
        output.Add([quote]);
    }
}

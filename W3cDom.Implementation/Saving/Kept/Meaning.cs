using System.Runtime.InteropServices;
using System.Text;
using W3cDom.Dtd;
using W3cDom.Loading;
using W3cDom.Syntax;
using W3cDom.Writing;

namespace W3cDom.Saving;

/// <summary>
/// What a parser makes of the spelling of a value, unit by unit. A unit is a character, a line end or a reference. Two spellings with
/// the same <see cref="Bytes"/> can stand in for each other, and so can their parts between <see cref="Cuts"/>.
/// </summary>
/// <param name="entityOf">The entity whose text a reference stands for; null where it stands only for the same reference.</param>
/// <param name="isUsable">Whether a character may still be written as it is.</param>
internal sealed class Meaning(bool xml11, Func<string, EntityDecl?> entityOf, Func<int, bool> isUsable)
{
    // UTF-8 has neither of these. The first opens the name of a reference. The second is found in nothing that the writer gives.
    private const byte Reference = 0xFE;
    private const byte Unusable = 0xFF;

    private readonly List<byte> bytes = [];
    private bool replacesEntities;

    public ReadOnlySpan<byte> Bytes => CollectionsMarshal.AsSpan(bytes);

    /// <summary>Where each unit starts in <see cref="Bytes"/>, and where the last ends.</summary>
    public List<int> Cuts { get; } = [];

    /// <summary>The same places in the spelling.</summary>
    public List<int> SpelledCuts { get; } = [];

    /// <param name="replacesEntities">False to take each reference to an entity for just that reference, as where they are nodes.</param>
    public void Read(ReadOnlySpan<byte> spelling, TextContext context, bool replacesEntities = false)
    {
        this.replacesEntities = replacesEntities;
        bytes.Clear();
        Cuts.Clear();
        SpelledCuts.Clear();
        for (int at = 0; ; at += ReadUnit(spelling[at..], context))
        {
            Cuts.Add(bytes.Count);
            SpelledCuts.Add(at);
            if (at == spelling.Length)
            {
                return;
            }
        }
    }

    private static ReadOnlySpan<byte> NameOfReference(ReadOnlySpan<byte> text) => text[1..text.IndexOf((byte)';')];

    private int ReadUnit(ReadOnlySpan<byte> text, TextContext context)
    {
        if (text[0] == '&' && context != TextContext.Literal)
        {
            ReadReference(NameOfReference(text), context);
            return NameOfReference(text).Length + 2;
        }

        if (LineEnds.LengthAt(text, xml11) is > 0 and int length)
        {
            AddWritten((byte)'\n', context);
            return length;
        }

        Rune.DecodeFromUtf8(text, out Rune character, out int size);
        if (!isUsable(character.Value))
        {
            bytes.Add(Unusable);
            return size;
        }

        AddWritten(text[0], context);
        bytes.AddRange(text[1..size]);
        return size;
    }

    private void ReadReference(ReadOnlySpan<byte> name, TextContext context)
    {
        int start = bytes.Count;
        if (!TryAddCharacter(name) && !(replacesEntities && TryAddEntity(name, context)))
        {
            bytes.RemoveRange(start, bytes.Count - start);
            bytes.Add(Reference);
            bytes.AddRange(name);
            bytes.Add((byte)';');
        }
    }

    // In an attribute, whitespace that is written out is read as a space.
    private void AddWritten(byte unit, TextContext context) =>
        bytes.Add(context == TextContext.Attribute && unit < ' ' && XmlChars.IsWhitespace(unit) ? (byte)' ' : unit);

    private bool TryAddCharacter(ReadOnlySpan<byte> name)
    {
        int character = name[0] == '#' ? References.CharacterNumber(name[1..]) : References.Predefined(name);
        if (character >= 0)
        {
            Span<byte> utf8 = stackalloc byte[4];
            bytes.AddRange(utf8[..new Rune(character).EncodeToUtf8(utf8)]);
        }

        return character >= 0;
    }

    // False if the entity, or one that it refers to, is not known or holds markup.
    private bool TryAddEntity(ReadOnlySpan<byte> name, TextContext context)
    {
        var open = new Stack<ReadOnlyMemory<byte>>();
        if (!TryOpen(name, open))
        {
            return false;
        }

        while (open.TryPop(out ReadOnlyMemory<byte> rest))
        {
            int stop = rest.Span.IndexOfAny((byte)'&', (byte)'<');
            foreach (byte unit in stop < 0 ? rest.Span : rest.Span[..stop])
            {
                AddWritten(unit, context);
            }

            if (stop < 0)
            {
                continue;
            }

            if (rest.Span[stop] == '<')
            {
                return false;
            }

            ReadOnlySpan<byte> inner = NameOfReference(rest.Span[stop..]);
            open.Push(rest[(stop + inner.Length + 2)..]);
            if (!TryAddCharacter(inner) && !TryOpen(inner, open))
            {
                return false;
            }
        }

        return true;
    }

    private bool TryOpen(ReadOnlySpan<byte> name, Stack<ReadOnlyMemory<byte>> open)
    {
        EntityText? text = entityOf(Encoding.UTF8.GetString(name))?.Text;
        if (text is not null)
        {
            open.Push(text.Padded.AsMemory(0, text.Length));
        }

        return text is not null;
    }
}

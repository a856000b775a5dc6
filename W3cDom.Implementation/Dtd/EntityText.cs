using W3cDom.Syntax;

namespace W3cDom.Dtd;

/// <summary>The replacement text of an entity in UTF-8, followed by the zeros that the tokenizer needs after any text.</summary>
internal sealed class EntityText
{
    /// <summary>How many bytes may be read past the end of a text: a zero that stops every scan, and room for one vector load.</summary>
    public const int Padding = 65;

    public EntityText(ReadOnlySpan<byte> utf8)
    {
        Padded = new byte[utf8.Length + Padding];
        utf8.CopyTo(Padded);
    }

    public byte[] Padded { get; }

    public int Length => Padded.Length - Padding;

    /// <summary>The text declaration of an external entity, if it has one.</summary>
    public XmlDecl? Declaration { get; init; }

    /// <summary>The name of the encoding in which an external entity was read.</summary>
    public string? InputEncoding { get; init; }

    /// <summary>For an external entity, its URI, and the place of the first byte after its text declaration.</summary>
    public Place Start { get; init; }
}

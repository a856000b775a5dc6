using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Unicode;
using W3cDom.Syntax;

namespace W3cDom.Writing;

/// <summary>
/// Copies characters to the output so that a parser will read the same ones back.
/// A <see cref="StopSet"/> passes over the runs that need no thought; <see cref="WriteCharacter"/> holds the rules.
/// </summary>
internal sealed class Escaper(OutputBuffer output, OutputFormat format) : IDisposable
{
    private const int ScratchSize = 4096;

    private readonly StopSet[] stops = format.Repertoire is not null ? StopSet.Legacy
        : format.IsXml11 ? StopSet.BeyondAscii
        : format.NewLine != "\n" ? StopSet.WithLineFeed
        : StopSet.Usual;

    private byte[]? scratch;

    /// <summary>The chosen line ending.</summary>
    public ReadOnlySpan<byte> NewLine => format.NewLine switch
    {
        ['\n'] => "\n"u8,
        ['\r'] => "\r"u8,
        _ => "\r\n"u8,
    };

    /// <summary>Writes well-formed UTF-8 that has no U+FFFE or U+FFFF, as a parser gives it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(ReadOnlySpan<byte> utf8, TextContext context)
    {
        int plain = stops[(int)context].CopyPlain(utf8, output.Reserve(utf8.Length));
        output.Length += plain;
        if (plain < utf8.Length)
        {
            WriteFromStop(utf8[plain..], context);
        }
    }

    /// <summary>Writes any UTF-16.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(ReadOnlySpan<char> text, TextContext context)
    {
        int plain = stops[(int)context].CopyPlain(text, output.Reserve(text.Length));
        output.Length += plain;
        if (plain < text.Length)
        {
            WriteFromStop(text[plain..], context);
        }
    }

    /// <summary>Refuses a name that the encoding cannot spell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public byte[] Spell(NodeName name)
    {
        if (format.Repertoire is not null)
        {
            RequireEncodable(name);
        }

        return name.Utf8;
    }

    public void Dispose()
    {
        if (scratch is not null)
        {
            ArrayPool<byte>.Shared.Return(scratch);
            scratch = null;
        }
    }

    private void RequireEncodable(NodeName name)
    {
        foreach (Rune rune in name.Text.EnumerateRunes())
        {
            if (!rune.IsAscii && Lacks(rune.Value))
            {
                throw XmlWriteException.For(
                    XmlWriteErrorCode.UnencodableCharacter,
                    $"the name {Display.Quote(name.Text)}",
                    WhyNotLiteral(rune.Value),
                    rune.Value);
            }
        }
    }

    private void WriteFromStop(ReadOnlySpan<char> text, TextContext context)
    {
        if (text.IndexOfAnyInRange('\uFFFE', '\uFFFF') is >= 0 and int nonCharacter)
        {
            throw NotACharacter(text[nonCharacter], context);
        }

        scratch ??= ArrayPool<byte>.Shared.Rent(ScratchSize);
        while (!text.IsEmpty)
        {
            if (Utf8.FromUtf16(text, scratch, out int read, out int written, replaceInvalidSequences: false) == OperationStatus.InvalidData)
            {
                throw NotACharacter(text[read], context);
            }

            Write(scratch.AsSpan(0, written), context);
            text = text[read..];
        }
    }

    private void WriteFromStop(ReadOnlySpan<byte> utf8, TextContext context)
    {
        StopSet set = stops[(int)context];
        while (!utf8.IsEmpty)
        {
            Rune.DecodeFromUtf8(utf8, out Rune rune, out int size);
            WriteCharacter(rune.Value, utf8[..size], context);
            utf8 = utf8[size..];
            int plain = set.CopyPlain(utf8, output.Reserve(utf8.Length));
            output.Length += plain;
            utf8 = utf8[plain..];
        }
    }

    private void WriteCharacter(int c, ReadOnlySpan<byte> utf8, TextContext context)
    {
        if (!XmlChars.IsChar(c, format.IsXml11))
        {
            throw NotACharacter(c, context);
        }

        bool needsReference = (context <= TextContext.Attribute ? XmlEscaping.NeedsReference(c, context == TextContext.Attribute) : c == '\r')
            || (format.IsXml11 && (XmlChars.IsRestricted(c) || c is 0x85 or 0x2028))
            || (c > ' ' && (context == TextContext.Literal ? Lacks(c) : format.Repertoire?.IsAgreed(c) == false));
        if (!needsReference)
        {
            output.Append(c == '\n' ? NewLine : utf8);
        }
        else if (context == TextContext.Literal)
        {
            throw XmlWriteException.For(CodeOfNonLiteral(c), Describe(context), WhyNotLiteral(c), c);
        }
        else if (context == TextContext.CData)
        {
            output.Append("]]>"u8);
            WriteReference(c);
            output.Append("<![CDATA["u8);
        }
        else
        {
            WriteReference(c);
        }
    }

    private void WriteReference(int c)
    {
        if (XmlEscaping.CommonReference(c) is { } reference)
        {
            output.AppendAscii(reference);
        }
        else
        {
            // Hexadecimal needs no culture, and naming even the invariant one would load ICU.
            Utf8.TryWrite(output.Reserve("&#x10FFFF;".Length), provider: null, $"&#x{c:X};", out int size);
            output.Length += size;
        }
    }

    private bool Lacks(int c) => format.Repertoire?.Contains(c) == false;

    private XmlWriteErrorCode CodeOfNonLiteral(int c) =>
        Lacks(c) ? XmlWriteErrorCode.UnencodableCharacter : XmlWriteErrorCode.CharacterNeedsReference;

    private string WhyNotLiteral(int c) => Lacks(c)
        ? $"{format.EncodingDescription} has no {Display.Character(c)}, and a character reference cannot stand here. Save in UTF-8"
        : $"{Display.Character(c)} is only read back from a character reference, which cannot stand here. Remove it";

    private static XmlWriteException NotACharacter(int c, TextContext context) => XmlWriteException.For(
        XmlWriteErrorCode.InvalidCharacter,
        Describe(context),
        WhyNotCharacter(c),
        c);

    private static string WhyNotCharacter(int c) =>
        char.IsSurrogate((char)c) ? $"{Display.Character(c)} is half of a surrogate pair. Keep the two halves together"
        : XmlChars.IsChar(c, xml11: true)
            ? $"XML 1.0 cannot hold {Display.Character(c)}. Remove it, or declare XML 1.1, which allows it in text and attribute values"
        : $"XML cannot hold {Display.Character(c)}. Remove it";

    private static string Describe(TextContext context) => context switch
    {
        TextContext.Text => "the text",
        TextContext.Attribute => "the attribute value",
        TextContext.CData => "the CDATA section",
        _ => "the markup",
    };
}

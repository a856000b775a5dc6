using System.Text;

namespace W3cDom.Syntax;

/// <summary>A <see cref="Syntax.Charset"/> as an <see cref="Encoding"/>: .NET's table, corrected on the way in and out.</summary>
internal sealed class CharsetEncoding : Encoding
{
    // Null for the many charsets of which .NET misreads nothing.
    private readonly CharacterMap? toRight;
    private readonly CharacterMap? toTable;
    private readonly bool hasFillers;
    private Encoding table;

    public CharsetEncoding(Charset charset)
        : base(charset.CodePage, EncoderFallback.ReplacementFallback, new DecoderReplacementFallback("\uFFFD"))
    {
        Charset = charset;
        foreach ((ulong wrong, ulong right) in CharsetEntry.AllIn(charset.Misread))
        {
            (toRight ??= new()).Add((char)wrong, (char)right);
            (toTable ??= new()).Add((char)right, (char)wrong);
        }

        hasFillers = charset.HasFillers;
        table = MakeTable();
    }

    public Charset Charset { get; }

    public override string WebName => Charset.Name;

    public override string EncodingName => Charset.Name;

    public override bool IsSingleByte => table.IsSingleByte;

    // A clone may have been given other fallbacks.
    private Encoding Table => ReferenceEquals(table.EncoderFallback, EncoderFallback)
        && ReferenceEquals(((MissingCodes)table.DecoderFallback).Otherwise, DecoderFallback) ? table : table = MakeTable();

    public override int GetMaxByteCount(int charCount) => Table.GetMaxByteCount(charCount);

    public override int GetMaxCharCount(int byteCount) => Table.GetMaxCharCount(byteCount);

    public override int GetByteCount(char[] chars, int index, int count) => Table.GetByteCount(ForTable(chars.AsSpan(index, count)));

    public override int GetBytes(char[] chars, int charIndex, int charCount, byte[] bytes, int byteIndex) =>
        GetBytes(chars.AsSpan(charIndex, charCount), bytes.AsSpan(byteIndex));

    public override int GetBytes(ReadOnlySpan<char> chars, Span<byte> bytes) => Table.GetBytes(ForTable(chars), bytes);

    public override int GetCharCount(byte[] bytes, int index, int count) => Table.GetCharCount(bytes, index, count);

    public override int GetChars(byte[] bytes, int byteIndex, int byteCount, char[] chars, int charIndex) =>
        GetDecoder().GetChars(bytes, byteIndex, byteCount, chars, charIndex, flush: true);

    public override Decoder GetDecoder() => new CorrectingDecoder(this, Table.GetDecoder());

    public override Encoder GetEncoder() => new CorrectingEncoder(this, Table.GetEncoder());

    public override bool Equals(object? value) => value is CharsetEncoding other && other.Charset == Charset && base.Equals(other);

    public override int GetHashCode() => Charset.GetHashCode();

    private Encoding MakeTable()
    {
        var made = (Encoding)Charset.Table.Clone();
        made.EncoderFallback = EncoderFallback;
        made.DecoderFallback = new MissingCodes(Charset, DecoderFallback);
        return made;
    }

    private ReadOnlySpan<char> ForTable(ReadOnlySpan<char> text)
    {
        if (toTable is null || !toTable.Changes(text))
        {
            return text;
        }

        char[] copy = text.ToArray();
        toTable.Apply(copy);
        return copy;
    }

    private int Correct(Span<char> text)
    {
        toRight?.Apply(text);
        Span<char> rest = hasFillers ? text : [];
        while (rest.IndexOfAnyInRange('\uE000', '\uF8FF') is >= 0 and int filler)
        {
            rest[filler] = MarkInvalid();
            rest = rest[(filler + 1)..];
        }

        return text.Length;
    }

    private char MarkInvalid() => DecoderFallback switch
    {
        DecoderReplacementFallback { DefaultString: [char mark] } => mark,
        DecoderExceptionFallback => throw new DecoderFallbackException($"The bytes are not a character in {WebName}."),
        _ => '\uFFFD',
    };

    private sealed class CorrectingDecoder(CharsetEncoding owner, Decoder inner) : Decoder
    {
        private readonly Iso2022JpDecoder? shifting = owner.CodePage == Charset.Iso2022Jp ? new(inner, owner.MarkInvalid) : null;

        public override int GetCharCount(byte[] bytes, int index, int count) => inner.GetCharCount(bytes, index, count);

        public override int GetCharCount(byte[] bytes, int index, int count, bool flush) => inner.GetCharCount(bytes, index, count, flush);

        public override int GetChars(byte[] bytes, int byteIndex, int byteCount, char[] chars, int charIndex) =>
            GetChars(bytes, byteIndex, byteCount, chars, charIndex, flush: false);

        public override int GetChars(byte[] bytes, int byteIndex, int byteCount, char[] chars, int charIndex, bool flush) =>
            GetChars(bytes.AsSpan(byteIndex, byteCount), chars.AsSpan(charIndex), flush);

        public override int GetChars(ReadOnlySpan<byte> bytes, Span<char> chars, bool flush) =>
            owner.Correct(chars[..(shifting?.GetChars(bytes, chars, flush) ?? inner.GetChars(bytes, chars, flush))]);

        public override void Reset()
        {
            inner.Reset();
            shifting?.Reset();
        }
    }

    private sealed class CorrectingEncoder(CharsetEncoding owner, Encoder inner) : Encoder
    {
        public override int GetByteCount(char[] chars, int index, int count, bool flush) =>
            inner.GetByteCount(owner.ForTable(chars.AsSpan(index, count)), flush);

        public override int GetBytes(char[] chars, int charIndex, int charCount, byte[] bytes, int byteIndex, bool flush) =>
            inner.GetBytes(owner.ForTable(chars.AsSpan(charIndex, charCount)), bytes.AsSpan(byteIndex), flush);

        public override void Reset() => inner.Reset();
    }
}

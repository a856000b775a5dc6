using System.Text;

namespace W3cDom.Reading;

/// <summary>A growing run of UTF-8, for values that differ from their text in the document.</summary>
internal sealed class ByteBuffer
{
    public byte[] Bytes { get; private set; } = [];

    public int Length { get; set; }

    public Span<byte> Span => Bytes.AsSpan(0, Length);

    public void Append(ReadOnlySpan<byte> utf8)
    {
        utf8.CopyTo(Reserve(utf8.Length));
        Length += utf8.Length;
    }

    public void Append(int codePoint) => Length += new Rune(codePoint).EncodeToUtf8(Reserve(4));

    public void Append(string text) => Length += Encoding.UTF8.GetBytes(text, Reserve(Encoding.UTF8.GetByteCount(text)));

    /// <summary>
    /// From <paramref name="start"/> on, makes each run of <paramref name="spaces"/> one space, and trims the ends that are
    /// named.
    /// </summary>
    public void Collapse(int start, ReadOnlySpan<byte> spaces, bool trimStart = true, bool trimEnd = true)
    {
        int kept = start;
        bool afterSpace = trimStart;
        foreach (byte b in Span[start..])
        {
            bool isSpace = b <= ' ' && spaces.Contains(b);
            if (!(isSpace && afterSpace))
            {
                Bytes[kept++] = isSpace ? (byte)' ' : b;
            }

            afterSpace = isSpace;
        }

        Length = trimEnd && afterSpace && kept > start ? kept - 1 : kept;
    }

    private Span<byte> Reserve(int count)
    {
        if (count > Bytes.Length - Length)
        {
            long wanted = Math.Max(2L * Bytes.Length, (long)Length + count);
            byte[] larger = GC.AllocateUninitializedArray<byte>((int)Math.Clamp(wanted, 128, Array.MaxLength));
            Span.CopyTo(larger);
            Bytes = larger;
        }

        return Bytes.AsSpan(Length);
    }
}

using System.Text;
using W3cDom.Loading;

namespace W3cDom.Saving;

/// <summary>
/// Encodes a spliced text in the legacy encoding of its source. Such an encoding may have two ways to write a character or a shift, and
/// a file may use the one that the encoder does not. Then the stretches that were copied are taken from the file's own bytes.
/// </summary>
internal static class LegacyBytes
{
    public static byte[] Of(SplicedText spliced, SourceFile source)
    {
        Encoding encoding = source.Encoding;
        string text = Encoding.UTF8.GetString(spliced.Written.Span);
        if (encoding.GetBytes(Encoding.UTF8.GetString(source.Text)).AsSpan().SequenceEqual(source.Bytes))
        {
            return encoding.GetBytes(text);
        }

        int[] offsets = OffsetsInBytes(source);
        var bytes = new List<byte>(source.Bytes.Length);
        int done = 0;
        foreach ((SourceSpan from, int at) in spliced.Copies)
        {
            bytes.AddRange(encoding.GetBytes(Encoding.UTF8.GetString(spliced.Written.Span[done..at])));
            bytes.AddRange(source.Bytes.AsSpan(offsets[from.Start]..offsets[from.End]));
            done = at + (from.End - from.Start);
        }

        bytes.AddRange(encoding.GetBytes(Encoding.UTF8.GetString(spliced.Written.Span[done..])));

        // A stretch that was cut out of a shifted run of characters means something else without its shift.
        byte[] joined = [.. bytes];
        return encoding.GetString(joined) == text ? joined : encoding.GetBytes(text);
    }

    // For the start of each character of the source's text, where its bytes start. A shift belongs to the character after it.
    private static int[] OffsetsInBytes(SourceFile source)
    {
        int[] offsets = new int[source.Text.Length + 1];
        Decoder decoder = source.Encoding.GetDecoder();
        Span<char> decoded = stackalloc char[16];
        int inText = 0;
        for (int i = 0; i < source.Bytes.Length; i++)
        {
            int count = decoder.GetChars(source.Bytes.AsSpan(i, 1), decoded, flush: i == source.Bytes.Length - 1);
            int length = Encoding.UTF8.GetByteCount(decoded[..count]);
            offsets.AsSpan(inText + 1, length).Fill(i + 1);
            inText += length;
        }

        offsets[^1] = source.Bytes.Length;
        return offsets;
    }
}

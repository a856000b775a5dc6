using System.Text;

namespace W3cDom.Syntax;

/// <summary>Makes strings from UTF-8 that is known to be valid.</summary>
internal static class Utf8Strings
{
    private const int OnStack = 512;

    /// <summary>Decodes. All but long values are spared the pass that counts characters.</summary>
    public static string Decode(ReadOnlySpan<byte> utf8)
    {
        if (Ascii.IsValid(utf8))
        {
            return string.Create(utf8.Length, utf8, static (chars, bytes) => Ascii.ToUtf16(bytes, chars, out _));
        }

        return utf8.Length <= OnStack ? DecodeOnStack(utf8) : Encoding.UTF8.GetString(utf8);
    }

    private static string DecodeOnStack(ReadOnlySpan<byte> utf8)
    {
        Span<char> chars = stackalloc char[utf8.Length];
        return new string(chars[..Encoding.UTF8.GetChars(utf8, chars)]);
    }
}

using System.Text;

namespace W3cDom.Syntax;

/// <summary>Makes strings from UTF-8 that is known to be valid.</summary>
internal static class Utf8Strings
{
    private const int OnStack = 512;

    /// <summary>Decodes. All but long values are spared the pass that counts characters.</summary>
    public static string Decode(ReadOnlySpan<byte> utf8) => utf8.Length switch
    {
        0 => string.Empty,
        <= ShortValue.MaxLength => new ShortValue(utf8).IsAscii ? ShortValue.StringOf(utf8) : DecodeOnStack(utf8),
        <= MediumValue.MaxLength => new MediumValue(utf8) is { IsAscii: true } value ? value.ToString() : DecodeOnStack(utf8),
        _ when Ascii.IsValid(utf8) => string.Create(utf8.Length, utf8, static (chars, bytes) => Ascii.ToUtf16(bytes, chars, out _)),
        <= OnStack => DecodeOnStack(utf8),
        _ => Encoding.UTF8.GetString(utf8),
    };

    private static string DecodeOnStack(ReadOnlySpan<byte> utf8)
    {
        Span<char> chars = stackalloc char[utf8.Length];
        return new string(chars[..Encoding.UTF8.GetChars(utf8, chars)]);
    }
}

namespace W3cDom.Syntax;

/// <summary>What character references and the five predefined entities stand for.</summary>
internal static class References
{
    /// <summary>The character of lt, gt, amp, apos or quot; -1 for any other name.</summary>
    public static int Predefined(ReadOnlySpan<byte> name) => name switch
    {
        [(byte)'l', (byte)'t'] => '<',
        [(byte)'g', (byte)'t'] => '>',
        [(byte)'a', (byte)'m', (byte)'p'] => '&',
        [(byte)'a', (byte)'p', (byte)'o', (byte)'s'] => '\'',
        [(byte)'q', (byte)'u', (byte)'o', (byte)'t'] => '"',
        _ => -1,
    };

    public static int Predefined(string name) => name.Length <= 4 ? Predefined(System.Text.Encoding.UTF8.GetBytes(name)) : -1;

    /// <summary>
    /// The number between <c>&amp;#</c> and <c>;</c>, as in <c>233</c> or <c>xE9</c>; -1 if it is malformed.
    /// Any number beyond Unicode gives 0x110000.
    /// </summary>
    public static int CharacterNumber(ReadOnlySpan<byte> digits)
    {
        bool hex = digits is [(byte)'x', ..];
        digits = hex ? digits[1..] : digits;
        int value = digits.IsEmpty ? -1 : 0;
        foreach (char c in digits)
        {
            if (!(hex ? char.IsAsciiHexDigit(c) : char.IsAsciiDigit(c)))
            {
                return -1;
            }

            value = Math.Min((value * (hex ? 16 : 10)) + (c <= '9' ? c - '0' : (c | 0x20) - 'a' + 10), 0x110000);
        }

        return value;
    }
}

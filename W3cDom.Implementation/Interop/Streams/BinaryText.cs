namespace W3cDom.Interop;

/// <summary>Decodes as System.Xml's readers do: whitespace and padding are free, and bits that fill no byte are dropped.</summary>
internal static class BinaryText
{
    /// <exception cref="FormatException">A character is not a digit, or a digit follows the padding.</exception>
    public static byte[] FromBase64(string text)
    {
        string digits = WithoutWhitespace(text).TrimEnd('=');
        if (digits.Contains('='))
        {
            throw new FormatException("Base64 has '=' only at its end.");
        }

        int missing = -digits.Length & 3;
        byte[] bytes = Convert.FromBase64String(digits + new string('A', missing));
        return bytes[..^missing];
    }

    /// <exception cref="FormatException">A character is not a digit.</exception>
    public static byte[] FromBinHex(string text)
    {
        string digits = WithoutWhitespace(text);
        int missing = digits.Length & 1;
        byte[] bytes = Convert.FromHexString(digits + new string('0', missing));
        return bytes[..^missing];
    }

    private static string WithoutWhitespace(string text) => string.Concat(text.Split([' ', '\t', '\r', '\n']));
}

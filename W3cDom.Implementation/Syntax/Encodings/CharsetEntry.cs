namespace W3cDom.Syntax;

/// <summary>The two numbers of an entry in a column of a <see cref="Charset"/>. A lone number counts as both.</summary>
internal sealed record CharsetEntry(ulong First, ulong Second)
{
    public static CharsetEntry[] AllIn(string column) => Array.ConvertAll(Charset.Words(column), Read);

    private static CharsetEntry Read(string entry)
    {
        int separator = entry.AsSpan().IndexOfAny('=', '-');
        ulong second = Convert.ToUInt64(entry[(separator + 1)..], 16);
        return new CharsetEntry(separator < 0 ? second : Convert.ToUInt64(entry[..separator], 16), second);
    }
}

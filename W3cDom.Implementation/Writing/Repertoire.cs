using System.Text;

namespace W3cDom.Writing;

/// <summary>The characters that a legacy encoding really has: those that come back the same from their bytes.</summary>
internal sealed class Repertoire
{
    private readonly Dictionary<int, bool> known = [];
    private readonly Encoding encoding;

    public Repertoire(Encoding encoding)
    {
        // With these fallbacks, what the encoding lacks vanishes: there is no '?' and no look-alike.
        this.encoding = (Encoding)encoding.Clone();
        this.encoding.EncoderFallback = new EncoderReplacementFallback(string.Empty);
        this.encoding.DecoderFallback = new DecoderReplacementFallback(string.Empty);
    }

    /// <summary>Whether all of printable ASCII is there, which the writer takes for granted.</summary>
    public bool HasAscii => RoundTrips("\t\n\r" + string.Concat(Enumerable.Range(' ', 95).Select(c => (char)c)));

    public bool Contains(int c)
    {
        if (!known.TryGetValue(c, out bool contains))
        {
            known[c] = contains = RoundTrips(char.ConvertFromUtf32(c));
        }

        return contains;
    }

    private bool RoundTrips(string text) => encoding.GetString(encoding.GetBytes(text)) == text;
}

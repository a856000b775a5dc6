using System.Text;
using W3cDom.Syntax;

namespace W3cDom;

/// <summary>Finds encodings by the labels that XML declarations use.</summary>
public static class XmlEncodings
{
    /// <summary>
    /// Gets the encoding for a label, for <see cref="ParseOptions.Encoding"/> or <see cref="SerializeOptions.Encoding"/>.
    /// Unlike <see cref="Encoding.GetEncoding(string)"/>, it needs no provider, and tells GBK from GB2312 and Windows-31J from Shift_JIS.
    /// </summary>
    /// <param name="label">A name such as <c>GBK</c>, in any case and with any punctuation.</param>
    /// <returns>The encoding, or null if the label is not known.</returns>
    public static Encoding? Find(string label)
    {
        ArgumentNullException.ThrowIfNull(label);
        return EncodingNames.Find(label);
    }
}

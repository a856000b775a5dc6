using System.Globalization;
using System.Xml;
using System.Xml.Schema;

namespace W3cDom.Schema;

/// <summary>The canonical way to write each value of the built-in atomic types.</summary>
/// <seealso href="https://www.w3.org/TR/xmlschema-2/#canonical-lexical-representation"/>
internal static class CanonicalForms
{
    private const string TimeFormat = "HH:mm:ss.FFFFFFF";

    private static CultureInfo Invariant => CultureInfo.InvariantCulture;

    /// <param name="text">A valid value, with its whitespace normalized.</param>
    public static string Of(XmlTypeCode type, string text) => type switch
    {
        XmlTypeCode.Boolean => text is "1" or "true" ? "true" : "false",
        XmlTypeCode.Decimal => OfDecimal(text),
        _ when IsInteger(type) => OfDecimal(text)[..^".0".Length],
        XmlTypeCode.Float => OfFloating(XmlConvert.ToSingle(text), written => XmlConvert.ToSingle(written)),
        XmlTypeCode.Double => OfFloating(XmlConvert.ToDouble(text), XmlConvert.ToDouble),
        XmlTypeCode.DateTime => OfMoment(text, $"yyyy-MM-dd'T'{TimeFormat}"),
        XmlTypeCode.Time => OfMoment(text, TimeFormat),
        XmlTypeCode.HexBinary => text.ToUpperInvariant(),
        _ => text,
    };

    /// <summary>The primitive type whose values those of a built-in type are.</summary>
    public static XmlTypeCode PrimitiveOf(XmlTypeCode type) =>
        IsInteger(type) ? XmlTypeCode.Decimal
        : type is >= XmlTypeCode.NormalizedString and <= XmlTypeCode.Entity ? XmlTypeCode.String
        : type;

    private static bool IsInteger(XmlTypeCode type) => type is >= XmlTypeCode.Integer and <= XmlTypeCode.PositiveInteger;

    private static string OfDecimal(string text)
    {
        string[] parts = text.TrimStart('+', '-').Split('.');
        string whole = parts[0].TrimStart('0').PadLeft(1, '0');
        string fraction = (parts.Length > 1 ? parts[1] : string.Empty).TrimEnd('0').PadLeft(1, '0');
        bool isNegative = text.StartsWith('-') && (whole, fraction) != ("0", "0");
        return $"{(isNegative ? "-" : null)}{whole}.{fraction}";
    }

    // With the fewest digits that read back as the same value.
    private static string OfFloating(double value, Func<string, double> read)
    {
        if (!double.IsFinite(value))
        {
            return XmlConvert.ToString(value);
        }

        IEnumerable<string> candidates = Enumerable.Range(1, 16).Select(digits => value.ToString($"E{digits}", Invariant));
        string[] parts = candidates.First(text => read(text) == value).Split('E');
        return string.Create(Invariant, $"{parts[0]}E{int.Parse(parts[1], Invariant)}");
    }

    // A time in a zone is given in UTC. One that .NET's calendar cannot hold there stays as it is.
    private static string OfMoment(string text, string format)
    {
        bool hasZone = text is [.., 'Z'] or [.., '+' or '-', _, _, ':', _, _];
        return DateTimeOffset.TryParse(text, Invariant, DateTimeStyles.AssumeUniversal, out DateTimeOffset moment)
            ? moment.UtcDateTime.ToString(format, Invariant) + (hasZone ? "Z" : null)
            : text;
    }
}

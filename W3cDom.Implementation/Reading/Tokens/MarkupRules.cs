using W3cDom.Syntax;

namespace W3cDom.Reading;

/// <summary>The rules for comments, processing instructions and names, which stand in the DTD as well as in the document.</summary>
internal static class MarkupRules
{
    public const string DoubleHyphen = "'--' is not allowed inside a comment. Put a space between the hyphens.";

    private const string Rename = $"Rename it, or turn {nameof(ParseOptions)}.{nameof(ParseOptions.NamespaceAware)} off.";

    /// <summary>The index of a hyphen that another follows, be it the first of the closing "-->"; -1 if there is none.</summary>
    public static int FindDoubleHyphen(ReadOnlySpan<byte> comment) =>
        comment.IndexOf("--"u8) is >= 0 and int found ? found : comment.EndsWith("-"u8) ? comment.Length - 1 : -1;

    /// <summary>What is wrong with a processing instruction, given its target if it has one and what follows that; null if nothing is.</summary>
    public static string? WhyNotInstruction(string? target, ReadOnlySpan<byte> rest, bool namespaceAware, bool inFragment = false) => target switch
    {
        null => "a processing instruction must have a name straight after '<?'.",
        "xml" when inFragment => "an XML declaration cannot stand in the content of an element. Remove it.",
        "xml" => "the XML declaration must be the very first thing in the file, and must have a version. Remove what stands before it, or remove this one.",
        _ when target.Equals("xml", StringComparison.OrdinalIgnoreCase) => $"the name {Display.Quote(target)} is reserved. An XML declaration is written in lower case, at the very start of the file.",
        _ when !rest.IsEmpty && !XmlChars.IsWhitespace(rest[0]) => $"expected whitespace or '?>' after the name of the processing instruction {Display.Quote(target)}.",
        _ when namespaceAware && target.Contains(':') => NoColon("a processing instruction", target),
        _ => null,
    };

    public static string NoColon(string what, string name) => $"the name of {what} cannot have a colon where namespaces are used, but {Display.Quote(name)} has. {Rename}";

    public static string NotQualified(string name) => $"{Display.Quote(name)} is not a qualified name: it may have one colon, between two names. {Rename}";
}

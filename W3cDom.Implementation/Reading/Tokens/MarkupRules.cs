using W3cDom.Syntax;
using static W3cDom.XmlParseErrorCode;

namespace W3cDom.Reading;

/// <summary>The rules for comments, processing instructions and names, which stand in the DTD as well as in the document.</summary>
internal static class MarkupRules
{
    public static Fault DoubleHyphen => new(MalformedComment, "'--' is not allowed inside a comment. Put a space between the hyphens.");

    /// <summary>The index of a hyphen that another follows, be it the first of the closing "-->"; -1 if there is none.</summary>
    public static int FindDoubleHyphen(ReadOnlySpan<byte> comment)
    {
        int found = comment.IndexOf("--"u8);
        return found < 0 && comment.EndsWith("-"u8) ? comment.Length - 1 : found;
    }

    /// <summary>What is wrong with a processing instruction, given its target if it has one and what follows that.</summary>
    public static Fault? WhyNotInstruction(string? target, ReadOnlySpan<byte> rest, bool namespaceAware, bool inFragment = false)
    {
        if (target is null)
        {
            return new Fault(MalformedProcessingInstruction, "a processing instruction must have a name straight after '<?'.");
        }

        if (target.Equals("xml", StringComparison.OrdinalIgnoreCase))
        {
            return ReservedTarget(target, inFragment);
        }

        if (!rest.IsEmpty && !XmlChars.IsWhitespace(rest[0]))
        {
            string cause = $"expected whitespace or '?>' after the name of the processing instruction {Display.Quote(target)}.";
            return new Fault(MalformedProcessingInstruction, cause);
        }

        return namespaceAware && target.Contains(':') ? NoColon("a processing instruction", target) : null;
    }

    public static Fault NoColon(string what, string name) =>
        ColonFault($"the name of {what} cannot have a colon where namespaces are used, but {Display.Quote(name)} has.");

    public static Fault NotQualified(string name) =>
        ColonFault($"{Display.Quote(name)} is not a qualified name: it may have one colon, between two names.");

    private static Fault ColonFault(string rule) => new(
        MisplacedColon,
        $"{rule} Rename it.",
        $"{rule} Rename it, or turn {nameof(ParseOptions)}.{nameof(ParseOptions.NamespaceAware)} off.");

    private static Fault ReservedTarget(string target, bool inFragment)
    {
        if (target != "xml")
        {
            const string Rule = "An XML declaration is written in lower case, at the very start of the file.";
            return new Fault(MalformedProcessingInstruction, $"the name {Display.Quote(target)} is reserved. {Rule}");
        }

        string cause = inFragment
            ? "an XML declaration cannot stand in the content of an element. Remove it."
            : "the XML declaration must be the very first thing in the file, and must have a version. "
                + "Remove what stands before it, or remove this one.";
        var fault = new Fault(MisplacedXmlDeclaration, cause);
        return inFragment ? fault : fault.WithAdvice($"It may start another document. {Sequence.Advice}");
    }
}

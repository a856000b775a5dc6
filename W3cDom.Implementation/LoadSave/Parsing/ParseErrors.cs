using W3cDom.Level3;
using W3cDom.Syntax;
using static W3cDom.XmlParseErrorCode;

namespace W3cDom.LoadSave;

/// <summary>Gives the parser's faults the types and severities of Load and Save.</summary>
internal static class ParseErrors
{
    public static LSError Of(XmlParseException error, string? uri)
    {
        string type = TypeOf(error);

        // These two belong to the parameter "well-formed", whose findings are errors, not fatal ones.
        bool isOfWellFormed = type is LSError.InvalidCharacter or LSError.InvalidName;
        string message = error.Code == DoctypeRefused ? $"{error.Cause} Remove it, or turn \"disallow-doctype\" off." : error.Reason;
        return new LSError(isOfWellFormed ? ErrorSeverity.Error : ErrorSeverity.FatalError, type, message)
        {
            RelatedException = error,
            LineNumber = error.Line,
            ColumnNumber = error.Column,
            Uri = error.SystemId ?? uri,
        };
    }

    public static LSError Of(XmlDiagnostic diagnostic, string? uri)
    {
        (ErrorSeverity severity, string type, string message) = diagnostic switch
        {
            { Kind: XmlDiagnosticKind.Invalid } => (ErrorSeverity.Error, "validation-error", diagnostic.Message),
            { Code: NoResolver } => (ErrorSeverity.Warning, "resource-not-read", $"{diagnostic.Cause} Set \"resource-resolver\"."),
            { Code: UnreadableEntity } => (ErrorSeverity.Warning, "resource-not-read", diagnostic.Message),
            _ => (ErrorSeverity.Warning, "parse-warning", diagnostic.Message),
        };
        return new LSError(severity, type, message)
        {
            LineNumber = diagnostic.Line,
            ColumnNumber = diagnostic.Column,
            Uri = diagnostic.SystemId ?? uri,
        };
    }

    private static string TypeOf(XmlParseException error) => error.Code switch
    {
        UnknownEncoding => LSError.UnsupportedEncoding,
        DoctypeRefused => "doctype-not-allowed",
        InvalidCharacter or InvalidCharacterReference => LSError.InvalidCharacter,
        MalformedAttribute when CharacterAt(error, 0) == '<' => LSError.InvalidCharacter,
        MalformedTag or MalformedAttribute when IsInName(error) => LSError.InvalidName,
        >= DepthLimit and <= NameCountLimit => "limit-exceeded",
        _ => "not-well-formed",
    };

    // A name ends at the first character that it cannot have. If that is no delimiter, it was meant as a part of the name.
    private static bool IsInName(XmlParseException error) =>
        CharacterAt(error, -1) is { } before && XmlChars.IsNameChar(before)
        && CharacterAt(error, 0) is { } found && !XmlChars.IsWhitespace(found) && !"<>/=\"'".Contains(found);

    private static char? CharacterAt(XmlParseException error, int distance)
    {
        int index = error.ExcerptOffset + distance;
        return index >= 0 && index < error.Excerpt?.Length ? error.Excerpt[index] : null;
    }
}

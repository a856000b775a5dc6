using System.Xml.XPath;

namespace W3cDom.Cli;

/// <summary>The cause of a fault, with advice that names the tool's flags where the library's would name its API.</summary>
internal static class Advice
{
    private const string UseCheck = "Use 'w3cdom check', which builds no tree";

    public static string For(XmlParseException fault) => Join(fault.Cause, For(fault.Code));

    public static string For(XmlDiagnostic diagnostic) => Join(diagnostic.Cause, For(diagnostic.Code));

    public static string For(XmlWriteException fault) => Join(fault.Cause, fault.Code switch
    {
        XmlWriteErrorCode.UndeclaredEntity =>
            "Declare it, read it with --load-external FOLDER or --catalog FILE, or replace the reference by text.",
        XmlWriteErrorCode.DeclarationNeeded => "Leave out --omit-declaration, or choose UTF-8.",
        _ => null,
    });

    public static string For(XPathException fault) => Join(
        fault.Message,
        fault.InnerException is DOMException { Code: DOMExceptionCode.Namespace } ? "Pass its namespace as --ns PREFIX=URI." : null);

    private static string? For(XmlParseErrorCode code) => code switch
    {
        XmlParseErrorCode.UndeclaredHtmlEntity => "To know the names of HTML, pass --html-entities.",
        XmlParseErrorCode.MisplacedColon => "To read names as they are written, pass --no-namespaces.",
        XmlParseErrorCode.NoResolver => "To read external parts, name a catalog with --catalog FILE, or pass --load-external FOLDER.",
        XmlParseErrorCode.DepthLimit => Raise("--max-depth"),
        XmlParseErrorCode.AttributeLimit => Raise("--max-attributes"),
        XmlParseErrorCode.NameLengthLimit => Raise("--max-name-length"),
        XmlParseErrorCode.EntityExpansionLimit => Raise("--max-entity-expansion"),
        XmlParseErrorCode.EntityExpansionRatioLimit => Raise("--max-entity-expansion-ratio"),
        XmlParseErrorCode.EntitySizeLimit => Raise("--max-document-size"),
        XmlParseErrorCode.DocumentSizeLimit => $"{UseCheck}, or raise --max-document-size.",
        XmlParseErrorCode.NameCountLimit => $"{UseCheck}.",
        XmlParseErrorCode.DiagnosticLimit => "To see them, raise --max-diagnostics.",
        _ => null,
    };

    private static string Raise(string flag) => $"If the document is trusted, raise {flag}.";

    private static string Join(string cause, string? advice) => advice is null ? cause : $"{cause} {advice}";
}

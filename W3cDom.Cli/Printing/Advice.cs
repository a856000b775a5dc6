using System.Text.RegularExpressions;

namespace W3cDom.Cli;

/// <summary>Rewords the advice in the library's messages, which names its API, to name the tool's flags.</summary>
internal static partial class Advice
{
    // A message holds a document's text as names, which have no spaces, and between quotes. So only whole phrases are
    // matched, and only where no open quotation is closed after them.
    private const string OutsideQuotes = """(?=(?:[^"]|"[^"\s]*")*\z)""";

    private static readonly (string Library, string Tool)[] Phrases =
    [
        ("or set ParseOptions.HtmlEntities", "or pass --html-entities"),
        ("or turn ParseOptions.NamespaceAware off", "or pass --no-namespaces"),
        (
            "External parts are read only through a resolver: set ParseOptions.Resolver, or give the tool --load-external FOLDER",
            "To read external parts, name a catalog with --catalog FILE, or pass --load-external FOLDER"),
        ("read it with a Resolver", "read it with --load-external FOLDER or --catalog FILE"),
        ("Read it piece by piece with XmlPullReader", "Use 'w3cdom check', which builds no tree"),
        ("Read this document with XmlPullReader", "Use 'w3cdom check', which builds no tree"),
        ("Turn OmitDeclaration off", "Leave out --omit-declaration"),
        ("and no namespace is given for it", "so pass its namespace as --ns PREFIX=URI"),
        ("with gunzip or GZipStream", "with gunzip"),
    ];

    public static string ForTool(string message)
    {
        foreach ((string library, string tool) in Phrases)
        {
            int start = message.LastIndexOf(library, StringComparison.Ordinal);
            if (start >= 0 && Unquoted().IsMatch(message, start))
            {
                message = message[..start] + tool + message[(start + library.Length)..];
            }
        }

        return Limit().Replace(message, match => LimitFlag.NameFor(match.Groups[1].Value));
    }

    [GeneratedRegex(@"\G" + OutsideQuotes)]
    private static partial Regex Unquoted();

    [GeneratedRegex(@"(?<=, (?:or )?raise )ParseOptions\.(Max[A-Za-z]+)" + OutsideQuotes)]
    private static partial Regex Limit();
}

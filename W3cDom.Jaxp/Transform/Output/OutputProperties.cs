using System.Globalization;

namespace W3cDom.Jaxp;

/// <summary>A transformer's output properties: those that the program set, over those of the stylesheet, over the defaults.</summary>
internal sealed class OutputProperties(IReadOnlyDictionary<string, string> ofStylesheet, int indentNumber)
{
    private const string Xalan = "{http://xml.apache.org/xalan}";
    private const string OldXalan = "{http://xml.apache.org/xslt}";
    private const string IndentAmount = "indent-amount";
    private const string OmitMetaTag = "omit-meta-tag";
    private const string IsStandalone = "http://www.oracle.com/xml/is-standalone";
    private const string JdkIsStandalone = "jdk.xml.xsltcIsStandalone";

    private readonly Dictionary<string, string> set = [];

    public Dictionary<string, string> All => ofStylesheet.Where(pair => !set.ContainsKey(pair.Key)).Concat(set).ToDictionary();

    private bool IsHtmlStylesheet => ofStylesheet.GetValueOrDefault(OutputKeys.METHOD) == "html";

    /// <summary>Checks that a property is one that is honoured, with a value that it can have.</summary>
    public static void Check(string name, string value)
    {
        string? allowed = name switch
        {
            OutputKeys.METHOD => value is "xml" or "html" or "text" ? null : "xml, html or text",
            OutputKeys.INDENT or OutputKeys.STANDALONE or OutputKeys.OMIT_XML_DECLARATION or IsStandalone or JdkIsStandalone
                or Xalan + OmitMetaTag or OldXalan + OmitMetaTag => value is "yes" or "no" or "true" or "false" ? null : "yes or no",
            Xalan + IndentAmount or OldXalan + IndentAmount =>
                ushort.TryParse(value, CultureInfo.InvariantCulture, out _) ? null : "a count",
            _ => IsKnown(name) ? null : throw Unknown(name),
        };
        if (allowed is not null)
        {
            throw new ArgumentException($"The output property '{name}' must be {allowed}, not '{value}'.");
        }
    }

    public void Set(string name, string value)
    {
        Check(name, value);
        set[name] = value;
    }

    public void Clear() => set.Clear();

    public string? Get(string name) => Given(name) ?? (name, Given(OutputKeys.METHOD)) switch
    {
        (OutputKeys.METHOD, _) => "xml",
        (OutputKeys.ENCODING, _) => "UTF-8",
        (OutputKeys.VERSION, var method) => method == "html" ? "4.0" : "1.0",
        (OutputKeys.INDENT, _) => IsHtmlStylesheet ? "yes" : "no",
        (OutputKeys.STANDALONE or OutputKeys.OMIT_XML_DECLARATION, _) => "no",
        (OutputKeys.MEDIA_TYPE, var method) => method switch { "html" => "text/html", "text" => "text/plain", _ => "text/xml" },
        _ => IsKnown(name) || name.StartsWith('{') ? null : throw Unknown(name),
    };

    public OutputSettings Settle()
    {
        string? amount = Extension(IndentAmount);
        string version = Given(OutputKeys.VERSION) == "1.1" ? "1.1" : "1.0";
        string cdataList = Given(OutputKeys.CDATA_SECTION_ELEMENTS) ?? string.Empty;
        string[] cdataNames = cdataList.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries);
        return new OutputSettings(Given(OutputKeys.METHOD), new OutputEncoding(Get(OutputKeys.ENCODING)!), version)
        {
            Indent = Flag(OutputKeys.INDENT) ?? (IsHtmlStylesheet ? true : null),
            IndentAmount = amount is null ? indentNumber : int.Parse(amount, CultureInfo.InvariantCulture),
            OmitsDeclaration = Flag(OutputKeys.OMIT_XML_DECLARATION) == true,
            Standalone = Flag(OutputKeys.STANDALONE),
            BreaksProlog = (Flag(IsStandalone) ?? Flag(JdkIsStandalone)) == true && Flag(OutputKeys.INDENT) == true,
            DoctypePublic = Given(OutputKeys.DOCTYPE_PUBLIC),
            DoctypeSystem = Given(OutputKeys.DOCTYPE_SYSTEM),
            OmitsMetaTag = Extension(OmitMetaTag) == "yes",
            CDataElements = [.. cdataNames.Select(QName.ValueOf).Select(name => (name.NamespaceURI, name.LocalPart))],
        };
    }

    private static bool IsKnown(string name) => name is OutputKeys.METHOD or OutputKeys.VERSION or OutputKeys.ENCODING
        or OutputKeys.OMIT_XML_DECLARATION or OutputKeys.STANDALONE or OutputKeys.DOCTYPE_PUBLIC or OutputKeys.DOCTYPE_SYSTEM
        or OutputKeys.CDATA_SECTION_ELEMENTS or OutputKeys.INDENT or OutputKeys.MEDIA_TYPE or IsStandalone or JdkIsStandalone;

    private static ArgumentException Unknown(string name) => new($"The output property '{name}' is not supported.");

    private string? Given(string name) => set.GetValueOrDefault(name) ?? ofStylesheet.GetValueOrDefault(name);

    private string? Extension(string name) =>
        set.GetValueOrDefault(Xalan + name) ?? Given(OldXalan + name) ?? ofStylesheet.GetValueOrDefault(Xalan + name);

    // The JDK takes all but "yes" for "no", so "true" does not turn a property on.
    private bool? Flag(string name) => Given(name) is { } value ? value == "yes" : null;
}

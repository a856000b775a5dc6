namespace W3cDom.Jaxp;

/// <summary>The parser features that Java programs set, each with its default and with whether it can be changed.</summary>
internal static class Features
{
    public const string Namespaces = Sax + "namespaces";
    public const string NamespacePrefixes = Sax + "namespace-prefixes";
    public const string XmlnsUris = Sax + "xmlns-uris";
    public const string ResolveDtdUris = Sax + "resolve-dtd-uris";
    public const string Validation = Sax + "validation";
    public const string GeneralEntities = Sax + "external-general-entities";
    public const string ParameterEntities = Sax + "external-parameter-entities";
    public const string LoadExternalDtd = Xerces + "nonvalidating/load-external-dtd";
    public const string DisallowDoctype = Xerces + "disallow-doctype-decl";
    public const string DynamicValidation = Xerces + "validation/dynamic";
    public const string SchemaValidation = Xerces + "validation/schema";
    public const string SchemaFullChecking = Xerces + "validation/schema-full-checking";
    public const string XInclude = Xerces + "xinclude";
    public const string ReferenceNodes = Xerces + "dom/create-entity-ref-nodes";
    public const string IgnorableWhitespace = Xerces + "dom/include-ignorable-whitespace";
    public const string CDataNodes = Xerces + "create-cdata-nodes";
    public const string Comments = Xerces + "include-comments";
    public const string SecureProcessing = XMLConstants.FEATURE_SECURE_PROCESSING;

    private const string Sax = "http://xml.org/sax/features/";
    private const string Xerces = "http://apache.org/xml/features/";

    private static readonly Dictionary<string, Feature> All = new()
    {
        [Namespaces] = new(Default: false),
        [NamespacePrefixes] = new(Default: false),
        [XmlnsUris] = new(Default: false),
        [ResolveDtdUris] = new(Default: true),
        [Validation] = new(Default: false),
        [GeneralEntities] = new(Default: true),
        [ParameterEntities] = new(Default: true),
        [LoadExternalDtd] = new(Default: true),
        [DisallowDoctype] = new(Default: false),
        [DynamicValidation] = new(Default: false),
        [SchemaValidation] = new(Default: false),
        [ReferenceNodes] = new(Default: false),
        [IgnorableWhitespace] = new(Default: true),
        [CDataNodes] = new(Default: true),
        [Comments] = new(Default: true),
        [SecureProcessing] = new(Default: true),

        // Both values of these give the same results. They choose between ways of working, or concern what no program can supply.
        [Sax + "string-interning"] = new(Default: true),
        [Sax + "use-entity-resolver2"] = new(Default: true),
        [Xerces + "dom/defer-node-expansion"] = new(Default: true),
        [Xerces + "nonvalidating/load-dtd-grammar"] = new(Default: false),
        ["http://javax.xml.XMLConstants/feature/useCatalog"] = new(Default: true),

        [XInclude] = new(Default: false, "XInclude is not offered"),
        [SchemaFullChecking] = new(Default: true, "a schema is always checked in full"),
        [Sax + "lexical-handler/parameter-entities"] = new(Default: false, "the edges of parameter entities are not reported"),
        [Sax + "unicode-normalization-checking"] = new(Default: false, "the parser does not check Unicode normalization"),
        [Xerces + "allow-java-encodings"] = new(Default: true, "Java's names for encodings are always known"),
        [Xerces + "continue-after-fatal-error"] = new(Default: false, "to read ill-formed XML, use DOMParser with ParseOptions.Recover"),
        [Xerces + "standard-uri-conformant"] = new(Default: false, "a path is always accepted in place of a URI"),
        [Xerces + "validation/warn-on-duplicate-attdef"] = new(Default: false, "the parser has no such warning"),
        [Xerces + "validation/warn-on-undeclared-elemdef"] = new(Default: false, "the parser has no such warning"),
        [Xerces + "warn-on-duplicate-entitydef"] = new(Default: false, "the parser has no such warning"),
    };

    /// <exception cref="SAXNotRecognizedException">There is no such feature.</exception>
    public static bool DefaultOf(string name) => Find(name).Default;

    /// <exception cref="SAXNotRecognizedException">There is no such feature.</exception>
    /// <exception cref="SAXNotSupportedException">The value cannot be honoured.</exception>
    public static void Require(string name, bool value)
    {
        Feature feature = Find(name);
        if (value != feature.Default && feature.WhyFixed is { } why)
        {
            throw new SAXNotSupportedException($"The feature \"{name}\" cannot be {(value ? "true" : "false")}: {why}.");
        }
    }

    private static Feature Find(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        return All.GetValueOrDefault(name) ?? throw new SAXNotRecognizedException($"The feature \"{name}\" is not known.");
    }

    private sealed record Feature(bool Default, string? WhyFixed = null);
}
